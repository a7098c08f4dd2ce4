
// The courtyard's shapes, which rays are cast against. Its space is the world's, moved so that the
// floor under the middle of the mesh is the origin.

uniform vec3 origin;
// Half its width, its depth below the floor, and half its length.
uniform vec3 poolSize;
// How far the water lies below the floor.
uniform float freeboard;
uniform vec3 nd_playerPosition;

const float WALL_RADIUS = 4.5;
const float WALL_HEIGHT = 2.3;
// The floor fades into the backdrop between these radii.
#ifdef WALL
const vec2 FLOOR_FADE = vec2(4.6, 9.0);
#else
const vec2 FLOOR_FADE = vec2(1.5, 12.0);
#endif
const float PAWN_RADIUS = 0.055;
const float PAWN_BODY = 0.24;

const int SKY = 0;
const int PAVING = 1;
const int ARCADE = 2;
const int BASIN = 3;
const int STAIR = 4;
const int STONE = 5;
const int PAWN = 6;

struct Hit {
  float depth;
  vec3 normal;
  int part;
};

void keepNearer(inout Hit hit, float depth, vec3 normal, int part) {
  if (depth > 0.0 && depth < hit.depth) {
    hit = Hit(depth, normal, part);
  }
}

// Where a ray enters and leaves a ball about the origin; with no y, an upright cylinder. A ray that
// misses leaves before it enters.
vec2 span(vec3 from, vec3 ray, float radius) {
  float square = max(dot(ray, ray), 1e-12);
  float middle = -dot(from, ray) / square;
  vec3 nearest = from + middle * ray;
  float inside = radius * radius - dot(nearest, nearest);
  return inside < 0.0 ? vec2(NOTHING, -NOTHING) : middle + vec2(-1.0, 1.0) * sqrt(inside / square);
}

vec3 level(vec3 v) {
  return vec3(v.x, 0.0, v.z);
}

void hitBall(inout Hit hit, vec3 from, vec3 ray, vec3 center, float radius, int part) {
  float depth = span(from - center, ray, radius).x;
  keepNearer(hit, depth, (from + depth * ray - center) / radius, part);
}

// An upright cylinder with no bottom, from above.
void hitDrum(inout Hit hit, vec3 from, vec3 ray, vec3 top, float radius, int part) {
  from -= top;
  vec2 side = span(level(from), level(ray), radius);
  float lid = -from.y / ray.y;
  if (max(side.x, lid) < side.y) {
    vec3 normal = lid > side.x ? vec3(0.0, 1.0, 0.0) : level(from + side.x * ray) / radius;
    keepNearer(hit, max(side.x, lid), normal, part);
  }
}

// The pool's rim overlaps the water's edge a little.
vec2 poolRim() {
  return 0.985 * poolSize.xz;
}

float poolScale() {
  return min(poolSize.x, poolSize.z);
}

// Round steps go down from the far left corner. The first is dry, and the rest ever deeper.
const int STEPS = 6;
const float TREAD = 0.165;
const float FIRST_STEP = 0.5;

vec3 stepsCorner() {
  return vec3(-poolSize.x, 0.0, -poolSize.z);
}

float stepHeight(float index) {
  return 0.035 - freeboard - index * (0.085 + 0.014 * index);
}

// A ball on a pillar breaks the surface, and so gives a shore that shelves.
vec4 poolBall() {
  vec3 center = vec3(0.48 * poolSize.x, -freeboard - 0.1 * poolScale(), -0.36 * poolSize.z);
  return vec4(center, 0.27 * poolScale());
}

Hit hitPool(vec3 from, vec3 ray) {
  Hit hit = Hit((-poolSize.y - from.y) / ray.y, vec3(0.0, 1.0, 0.0), BASIN);
  vec2 towards = step(0.0, ray.xz) * 2.0 - 1.0;
  vec2 sides = (poolRim() - towards * from.xz) / max(abs(ray.xz), 1e-9);
  keepNearer(hit, sides.x, vec3(-towards.x, 0.0, 0.0), BASIN);
  keepNearer(hit, sides.y, vec3(0.0, 0.0, -towards.y), BASIN);
  for (int i = 0; i < STEPS; i++) {
    vec3 top = stepsCorner() + vec3(0.0, stepHeight(float(i)), 0.0);
    hitDrum(hit, from, ray, top, (FIRST_STEP + TREAD * float(i)) * poolScale(), STAIR);
  }
  vec4 ball = poolBall();
  hitDrum(hit, from, ray, ball.xyz, 0.55 * ball.w, BASIN);
  return hit;
}

// A pawn of knee height.
void hitPawn(inout Hit hit, vec3 from, vec3 ray) {
  vec3 feet = nd_playerPosition - origin;
  float depth = span(level(from - feet), level(ray), PAWN_RADIUS).x;
  vec3 at = from + depth * ray - feet;
  if (at.y > PAWN_RADIUS && at.y < PAWN_BODY) {
    keepNearer(hit, depth, level(at) / PAWN_RADIUS, PAWN);
  }
  hitBall(hit, from, ray, feet + vec3(0.0, PAWN_RADIUS, 0.0), PAWN_RADIUS, PAWN);
  hitBall(hit, from, ray, feet + vec3(0.0, PAWN_BODY, 0.0), PAWN_RADIUS, PAWN);
  vec3 head = feet + vec3(0.0, PAWN_BODY + 1.9 * PAWN_RADIUS, 0.0);
  hitBall(hit, from, ray, head, 0.85 * PAWN_RADIUS, PAWN);
}

// The floor is seen only from above and the wall only from inside, so neither can hide the mesh.
Hit trace(vec3 from, vec3 ray) {
  Hit hit = Hit(NOTHING, vec3(0.0, 1.0, 0.0), SKY);
#ifdef FLOOR
  float toFloor = -from.y / ray.y;
  vec2 onFloor = from.xz + toFloor * ray.xz;
  if (from.y > 0.0 && length(onFloor) < FLOOR_FADE.y) {
    keepNearer(hit, toFloor, vec3(0.0, 1.0, 0.0), PAVING);
  }
#endif
#ifdef POOL
  if (hit.part == PAVING && all(lessThan(abs(onFloor), poolRim()))) {
    hit = hitPool(from, ray);
  }
  if (from.y > 0.0) {
    hitBall(hit, from, ray, poolBall().xyz, poolBall().w, STONE);
  }
#endif
#ifdef WALL
  float toWall = span(level(from), level(ray), WALL_RADIUS).y;
  vec3 onWall = from + toWall * ray;
  if (onWall.y > 0.0 && onWall.y < WALL_HEIGHT) {
    keepNearer(hit, toWall, -level(onWall) / WALL_RADIUS, ARCADE);
  }
#endif
#ifdef MARKER
  hitPawn(hit, from, ray);
#endif
  return hit;
}
