
// The courtyard's colours. Each pattern is averaged over a pixel, whose size is its last argument.

struct Paint {
  vec3 albedo;
  // How much of the sky's light arrives. Anything above 1 is a glow of its own.
  float openness;
};

const vec3 LIMESTONE = vec3(0.51, 0.46, 0.36);
const vec3 SLATE = vec3(0.245, 0.23, 0.19);
const vec3 PLASTER = vec3(0.62, 0.56, 0.47);
const vec3 TERRACOTTA = vec3(0.38, 0.15, 0.085);
const vec3 TEAL = vec3(0.05, 0.16, 0.19);

// 1 where x is above 0.
float edge(float x, float pixel) {
  return clamp(0.5 + x / pixel, 0.0, 1.0);
}

// 1 on bands of this width about the whole numbers.
vec2 bands(vec2 x, float width, vec2 pixel) {
  vec2 from = x + 0.5 * (width - pixel);
  vec2 to = from + pixel;
  vec2 whole = (floor(to) - floor(from)) * width;
  return (whole + min(fract(to), width) - min(fract(from), width)) / pixel;
}

float grid(vec2 x, float width, vec2 pixel) {
  vec2 lines = bands(x, width, pixel);
  return lines.x + lines.y - lines.x * lines.y;
}

float checker(vec2 x, vec2 pixel) {
  vec2 odd = bands(0.5 * x - 0.25, 0.5, 0.5 * pixel);
  return odd.x + odd.y - 2.0 * odd.x * odd.y;
}

// From -1 to 1 for each tile, and 0 once tiles are too small to see.
float tileShade(vec2 x, vec2 pixel) {
  uvec2 cell = uvec2(ivec2(floor(x)) + 4096);
  uint hash = (cell.x * 0x9E3779B1u) ^ (cell.y * 0x85EBCA77u);
  hash = (hash ^ (hash >> 15)) * 0x2C1B3C6Du;
  return (float(hash >> 24) / 127.5 - 1.0) * max(1.0 - max(pixel.x, pixel.y), 0.0);
}

Paint paving(vec3 at, vec3 dx, vec3 dy) {
  const mat2 TILES = mat2(1.0, 1.0, -1.0, 1.0) * 1.4;
  vec2 tile = TILES * at.xz;
  vec2 pixel = abs(TILES * dx.xz) + abs(TILES * dy.xz) + 1e-3;
  vec3 albedo = mix(LIMESTONE, SLATE, checker(tile, pixel)) * (1.0 + 0.07 * tileShade(tile, pixel));
  albedo *= 1.0 - 0.35 * grid(tile, 0.018, pixel);
  float openness = 1.0;
  vec2 spread = abs(dx.xz) + abs(dy.xz) + 1e-3;
#ifdef POOL
  vec2 beyond = abs(at.xz) - poolRim();
  float joints = dot(bands(at.xz / 0.33 + 0.5, 0.02, spread / 0.33), step(beyond, vec2(0.0)));
  vec2 kerb = vec2(edge(0.2 - beyond.x, spread.x), edge(0.2 - beyond.y, spread.y));
  albedo = mix(albedo, PLASTER * (1.0 - 0.4 * joints), kerb.x * kerb.y);
#endif
#ifdef WALL
  float fromWall = abs(WALL_RADIUS - length(at.xz));
  openness -= 0.35 * exp(-2.2 * fromWall);
#endif
  return Paint(albedo, openness);
}

// Blind arches in plaster, each filled with a lattice of glazed tiles.
Paint arcade(vec3 at, vec3 dx, vec3 dy) {
  const float BAY = 6.2831853 * WALL_RADIUS / 26.0;
  const float NICHE = 0.37;
  const float SPRING = 1.4;
  const float SILL = 0.3;
  float along = WALL_RADIUS * atan(at.x, -at.z);
  float pixel = max(length(dx), length(dy)) + 1e-3;
  vec2 inBay = vec2(along - BAY * round(along / BAY), at.y);
  vec2 fromAxis = vec2(inBay.x, max(at.y - SPRING, 0.0));
  float outside = max(length(fromAxis) - NICHE, SILL - at.y);

  vec2 lattice = mat2(1.0, 1.0, -1.0, 1.0) * inBay / (0.5 * NICHE);
  vec2 latticePixel = vec2(2.8 * pixel / NICHE);
  vec3 tiles = TEAL * (1.0 + 0.25 * tileShade(lattice + 9.0 * round(along / BAY), latticePixel));
  tiles = mix(tiles, 0.75 * PLASTER, 0.7 * grid(lattice, 0.09, latticePixel));

  // The arch's stones are red and white by turns.
  float turn = atan(fromAxis.y, abs(fromAxis.x) + 1e-6) * 4.5 / 3.1415927;
  float red = bands(vec2(turn - 0.25), 0.5, vec2(3.5 * pixel)).x * edge(at.y - SPRING, pixel);
  vec3 albedo = mix(PLASTER, TERRACOTTA, red * edge(0.13 - outside, pixel));
  albedo = mix(albedo, tiles, edge(-outside, pixel));
  albedo = mix(albedo, SLATE, edge(0.12 - at.y, pixel));
  float eaves = WALL_HEIGHT - 0.14 - at.y;
  albedo = mix(albedo, TERRACOTTA, edge(-eaves, pixel));

  // Shade under the eaves, within the niche, and at the foot.
  albedo *= 1.0 - 0.35 * edge(eaves, pixel) * exp(-14.0 * abs(eaves));
  albedo *= 1.0 - 0.6 * edge(-outside, pixel) * exp(-16.0 * abs(outside));
  return Paint(albedo, 1.0 - 0.3 * exp(-2.2 * at.y));
}

// Pale mosaic, so that the water's own colour shows.
Paint basin(vec3 at, Hit hit, vec3 dx, vec3 dy) {
  const float TILE = 0.11;
  vec3 spread = abs(dx) + abs(dy) + 1e-3;
  bool upright = hit.normal.y < 0.5;
  bool alongX = abs(hit.normal.z) > abs(hit.normal.x);
  vec2 tile = (upright ? (alongX ? at.xy : at.zy) : at.xz) / TILE;
  vec2 pixel = (upright ? (alongX ? spread.xy : spread.zy) : spread.xz) / TILE;
  float shade = tileShade(tile, pixel);
  vec3 albedo = mix(vec3(0.6, 0.64, 0.62), vec3(0.36, 0.5, 0.54), max(shade, 0.0) * shade);
  albedo *= 1.0 - 0.55 * grid(tile, 0.08, pixel);
  if (hit.part == STAIR) {
    // Each tread has a dark nosing.
    float treads = (length(at.xz - stepsCorner().xz) / poolScale() - FIRST_STEP) / TREAD;
    float nosing = bands(vec2(treads + 0.1), 0.2, vec2(length(spread.xz) / TREAD)).x;
    albedo = mix(PLASTER, TEAL, upright ? 0.25 : nosing * step(-0.5, treads));
  }
  return Paint(albedo, 1.0 + 0.4 * at.y / poolSize.y);
}

// dx and dy are how far the point moves from one pixel to the next.
Paint paint(vec3 at, Hit hit, vec3 dx, vec3 dy) {
  Paint found = Paint(vec3(0.0), 1.0);
#ifdef FLOOR
  found = paving(at, dx, dy);
#endif
#ifdef WALL
  if (hit.part == ARCADE) {
    found = arcade(at, dx, dy);
  }
#endif
#ifdef POOL
  if (hit.part == BASIN || hit.part == STAIR) {
    found = basin(at, hit, dx, dy);
  } else if (hit.part == STONE) {
    found = Paint(TERRACOTTA, 1.0);
  }
#endif
  if (hit.part == PAWN) {
    found = Paint(vec3(0.95, 0.3, 0.04), 1.25);
  }
  return found;
}
