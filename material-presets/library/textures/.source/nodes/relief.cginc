// What follows from a height field. The file that includes this defines height(uv), from 0 to 1,
// and DEPTH, its range in UVs.

static float3 reliefNormal(float2 uv, float texel) {
  float2 step = float2(0.6 * texel, 0);
  float2 rise = float2(
      height(uv + step.xy) - height(uv - step.xy), height(uv + step.yx) - height(uv - step.yx));
  return normalize(float3(-rise * DEPTH, 2 * step.x));
}

// The share of the sky that is in sight, from the horizon in six directions within a reach.
static float reliefAo(float2 uv, float reach) {
  float here = height(uv);
  float hidden = 0;
  for (int ray = 0; ray < 6; ray++) {
    float steepest = 0;
    for (int i = 1; i <= 3; i++) {
      float angle = (ray + 0.37 * i) * 1.0472;
      float far = reach * i * i / 9;
      steepest = max(steepest, (height(uv + far * float2(cos(angle), sin(angle))) - here) / far);
    }
    float slope = steepest * DEPTH;
    hidden += slope * rsqrt(1 + slope * slope);
  }
  return 1 - hidden / 6;
}
