
// Flagstones, stairs of long slabs, and walls of ashlar.

// The extreme corners of each of the BLOCKS.
uniform vec3 blockLeast[BLOCKS];
uniform vec3 blockMost[BLOCKS];

// The kinds of block, counted from 1. The pavement is 0.
const float STEP = 1.0;
const float WALL = 2.0;

// How far a point is from the nearest stone.
float clearance(vec3 p) {
  float nearest = p.y;
  for (int i = 0; i < BLOCKS; i++) {
    nearest = min(nearest, distance(p, clamp(p, blockLeast[i], blockMost[i])));
  }
  return nearest;
}

// A point above an open surface is as far from everything as it is from that surface.
float openness(vec3 normal) {
  float open = 1.0;
  for (float reach = 0.04; reach < 1.0; reach *= 3.6) {
    open *= mix(0.7, 1.0, clearance(at + reach * normal) / reach);
  }
  return open;
}

struct Stone {
  // From 0 to 1, for each stone.
  float chance;
  // In metres, from its nearest joint in each direction, signed away from its middle.
  vec2 fromJoint;
};

// Courses of stones, each course shifted and with a length of its own.
Stone laid(vec2 p, vec2 size) {
  int course = int(floor(p.y / size.y));
  size.x *= 0.8 + 0.5 * latticeValue(ivec2(course, 7));
  vec2 cell = p / size + vec2(0.45 * float(course) + 0.2 * latticeValue(ivec2(3, course)), 0.0);
  return Stone(latticeValue(ivec2(floor(cell))), (round(cell) - cell) * size);
}

Paint paint(vec3 normal) {
  float pixel = pixelSize();
  bool level = normal.y > 0.5;
  vec3 right = abs(normal.x) > 0.5 ? vec3(0.0, 0.0, 1.0) : vec3(1.0, 0.0, 0.0);
  mat2x3 plane = mat2x3(right, level ? vec3(0.0, 0.0, 1.0) : vec3(0.0, 1.0, 0.0));
  vec2 p = at * plane;
  vec3 rough = grain(p, 0.05, pixel);
  vec2 chipped = p + 0.0015 * rough.yz;

  Stone stone = laid(chipped + 0.2, vec2(0.85, 0.6));
  vec3 albedo = mix(vec3(0.27, 0.235, 0.19), vec3(0.39, 0.33, 0.25), stone.chance);
  if (least.w == STEP) {
    // A slab's tread and riser are one stone.
    float along = abs(normal.x) > 0.5 ? 0.1 : chipped.x;
    stone = laid(vec2(along, floor(7.0 * most.y) + 0.5), vec2(1.15, 1.0));
    albedo = mix(vec3(0.42, 0.37, 0.29), vec3(0.54, 0.47, 0.36), stone.chance);
  } else if (least.w == WALL) {
    stone = laid(level ? vec2(at.x + at.z, 0.15) : chipped, vec2(0.62, 0.3));
    albedo = mix(vec3(0.38, 0.26, 0.16), vec3(0.52, 0.41, 0.28), stone.chance);
  }

  vec2 own = p + 13.0 * stone.chance;
  vec3 cloud = grain(own, 0.33, pixel);
  vec3 pits = grain(own, 0.012, pixel);
  albedo *= 1.0 + 0.08 * cloud.x + 0.05 * grain(own, 0.09, pixel).x + 0.03 * rough.x + 0.06 * pits.x;
  vec2 gap = abs(stone.fromJoint);
  vec2 joint = clamp((0.004 - gap) / pixel + 0.5, 0.0, 1.0) * min(0.008 / pixel, 1.0);
  albedo *= 1.0 - 0.6 * max(joint.x, joint.y);
  vec2 arris = sign(stone.fromJoint) * smoothstep(0.022, 0.0, gap) * resolved(0.05, pixel);
  vec2 tilt = 0.4 * arris - 0.02 * cloud.yz - 0.025 * rough.yz - 0.035 * pits.yz;

  // Edges are worn round. A step's back runs on under the next.
  float worn = 0.016 + 0.006 * rough.x;
  vec3 from = least.xyz + worn - vec3(0.0, 1.0, least.w == STEP ? 1.0 : 0.0);
  vec3 rounded = least.w > 0.0 ? normalize(at - clamp(at, from, most - worn)) : normal;
  float open = openness(normal);
  // Dirt gathers in the corners, and moss where it stays damp.
  albedo = mix(albedo, vec3(0.17, 0.17, 0.09), smoothstep(0.62, 0.25, open + 0.1 * cloud.x) * 0.6);
  return Paint(albedo, normalize(rounded + plane * tilt), open);
}
