
// Lights the courtyard's surfaces as matt ones.

uniform sampler2D albedos;
uniform sampler2D normals;
uniform sampler2D depths;

out vec4 color;

// The shadows of the pool's rim and of its ball.
float poolShadow(vec3 at) {
#ifdef POOL
  float toDeck = max(-at.y, 0.0) / max(sunDirection.y, 1e-3);
  vec2 clear = poolRim() - abs(at.xz + toDeck * sunDirection.xz);
  float blur = sunSize * toDeck + 0.004;
  float rim = at.y < -1e-3 ? smoothstep(-blur, blur, min(clear.x, clear.y)) : 1.0;
  vec3 toBall = poolBall().xyz - at;
  float ahead = dot(toBall, sunDirection);
  float past = length(toBall - ahead * sunDirection) - poolBall().w;
  blur = sunSize * abs(ahead) + 0.004;
  return rim * (ahead > 0.0 ? smoothstep(-blur, blur, past) : 1.0);
#else
  return 1.0;
#endif
}

// A soft spot under the pawn, which shows where it stands.
float pawnShade(vec3 position) {
#ifdef MARKER
  float gap = distance(position, nd_playerPosition + vec3(0.0, PAWN_RADIUS, 0.0)) / PAWN_RADIUS;
  return 1.0 - 0.85 / max(gap * gap, 1.0);
#else
  return 1.0;
#endif
}

// The sunlight that the floor sends to the wall, and the wall to the floor.
vec3 bounce(vec3 normal) {
  const vec3 STONE_COLOR = vec3(0.46, 0.39, 0.29);
  float ontoWall = 0.6 * max(sunDirection.y, 0.0) + 0.08;
  return STONE_COLOR * nd_sunColor * mix(ontoWall, 0.16, normal.y * normal.y);
}

void main() {
  vec3 ray = viewRay();
  vec3 direction = normalize(ray);
  color = vec4(farAway(direction), 0.0);
#if defined(FLOOR) || defined(MARKER)
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 albedo = texelFetch(albedos, pixel, 0);
  vec4 normal = texelFetch(normals, pixel, 0);
  float depth = texelFetch(depths, pixel, 0).r;
  vec3 position = nd_cameraPosition + depth * ray;
  vec3 at = position - origin;
#ifdef BENT
  normal.xyz *= inversesqrt(max(dot(normal.xyz, normal.xyz), 1e-8));
#endif

  float sunlit = meshShadow(position) * poolShadow(at) * smokeShadow(position);
  float open = contact(at);
  vec3 sky = textureLod(nd_irradiance, normal.xyz, 0.0).rgb + bounce(normal.xyz);
  sky *= min(normal.w, 1.0);
  vec3 sun = nd_sunColor * max(dot(normal.xyz, sunDirection), 0.0) * sunlit;
  float aimed = 1.0;
#ifdef STUDIO
  // The soft box around the sun is part of the sky, and casts much the same shadow.
  sky *= mix(0.65, 1.0, sunlit);
  // The lamps are aimed at the mesh, and leave the rest of the room dim.
  aimed = mix(0.4, 1.0, exp(-0.1 * dot(at, at)));
#endif
  // Taking the sky's share from all channels alike keeps a low sun from staining the spot yellow.
  float skyShare = dot(sky, vec3(1.0)) / max(dot(sky + sun, vec3(1.0)), 1e-6);
  vec3 light = aimed * (sky + sun) * mix(1.0, open, skyShare) + lamps(position, normal.xyz) * open;
  light = normal.w > 1.0 ? light + (normal.w - 1.0) : light * pawnShade(position);
  // A dielectric reflects this much on top of its colour, and the tone curve expects it to.
  vec3 reflectance = mix(albedo.rgb * albedo.rgb, vec3(1.0), 0.04);
  vec3 seen = throughFog(reflectance * light, direction, depth * length(ray));
  // Half floats hold no more.
  color.rgb = min(mix(color.rgb, seen, albedo.a), 65504.0);
#endif
}
