// A grey room with soft boxes: a warm key, a cool fill, two rim strips and one overhead.

// How much of a lamp is seen in a direction. Its half size is measured one metre away.
float softBox(vec3 direction, vec3 towards, vec2 halfSize) {
  vec3 axis = normalize(towards);
  vec3 up = abs(axis.y) < 0.999 ? vec3(0.0, 1.0, 0.0) : vec3(0.0, 0.0, 1.0);
  vec3 right = normalize(cross(up, axis));
  vec2 onLamp = vec2(dot(direction, right), dot(direction, cross(axis, right)))
      / max(dot(direction, axis), 1e-3);
  const float CORNER = 0.05;
  float outside = length(max(abs(onLamp) - halfSize + CORNER, 0.0)) - CORNER;
  // The cloth is brightest over the bulb.
  vec2 fromBulb = onLamp / halfSize;
  return (1.0 - smoothstep(-0.02, 0.02, outside)) / (1.0 + 0.6 * dot(fromBulb, fromBulb));
}

vec3 radiance(vec3 direction) {
  float up = direction.y;
  vec3 walls = mix(vec3(0.085, 0.09, 0.105), vec3(0.26, 0.27, 0.3), smoothstep(0.0, 0.9, up));
  vec3 ground = mix(vec3(0.27, 0.255, 0.235), vec3(0.1, 0.098, 0.095), smoothstep(0.05, 0.8, -up));
  vec3 room = mix(ground, walls, smoothstep(-0.16, 0.0, up));
  // The lamps light the room's key side most.
  room *= 1.0 + 0.45 * dot(direction.xz, sunDirection.xz);
  return room
      + vec3(6.4, 6.1, 5.6) * softBox(direction, sunDirection, vec2(0.36, 0.28))
      + vec3(1.9, 2.1, 2.5) * softBox(direction, vec3(0.86, 0.16, 0.5), vec2(0.22, 0.42))
      + vec3(6.0, 6.6, 7.6) * softBox(direction, vec3(0.72, 0.3, -0.66), vec2(0.1, 0.6))
      + vec3(3.6, 3.4, 3.1) * softBox(direction, vec3(-0.8, 0.14, -0.6), vec2(0.09, 0.55))
      + vec3(2.4, 2.4, 2.5) * softBox(direction, vec3(0.05, 1.0, -0.3), vec2(0.5, 0.2));
}

vec3 backdrop(vec2 screen, vec3 direction) {
  vec2 fromGlow = screen - vec2(0.0, 0.2);
  float glow = 1.0 / (1.0 + 0.9 * dot(fromGlow, fromGlow));
  return shownAs(mix(vec3(11.0, 13.0, 17.0), vec3(52.0, 57.0, 67.0), glow));
}
