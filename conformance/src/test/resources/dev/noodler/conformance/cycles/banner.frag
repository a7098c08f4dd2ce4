layout(location = 0) in vec4 normalAndU;
layout(location = 1) in vec4 toCameraAndV;
layout(location = 2) in vec4 tangentAndSign;
layout(location = 0) out vec4 color;

float saturate(float x) {
  return clamp(x, 0.0, 1.0);
}

vec3 saturate(vec3 x) {
  return clamp(x, 0.0, 1.0);
}

float fifth(float x) {
  float square = x * x;
  return square * square * x;
}

vec3 bumpedNormal(vec2 uv) {
  vec3 normal = normalize(normalAndU.xyz);
  vec3 tangent = normalize(tangentAndSign.xyz - normal * dot(normal, tangentAndSign.xyz));
  vec2 lean = texture(u_normalMap, uv).xy * 2.0 - 1.0;
  float height = sqrt(max(1.0 - dot(lean, lean), 1e-6));
  lean *= u_relief;
  return normalize(
      tangent * lean.x + cross(normal, tangent) * (lean.y * tangentAndSign.w) + normal * height);
}

void main() {
  vec2 uv = vec2(normalAndU.w, toCameraAndV.w);
  vec3 albedo = saturate(texture(u_colorMap, uv).rgb * u_tint);
  vec3 surface = texture(u_surfaceMap, uv).rgb;
  float roughness = clamp(surface.g * u_roughness, 0.045, 1.0);
  float alpha = roughness * roughness;
  float alpha2 = alpha * alpha;
  vec3 diffuse = albedo * (1.0 - surface.b);
  vec3 f0 = mix(vec3(0.04), albedo, surface.b);
  float f90 = saturate(50.0 * max(f0.r, max(f0.g, f0.b)));

  vec3 n = bumpedNormal(uv);
  vec3 v = normalize(toCameraAndV.xyz);
  vec3 h = normalize(nd_sunDirection + v);
  float facing = dot(n, v);
  float nDotV = saturate(facing);
  float nDotL = saturate(dot(n, nd_sunDirection));
  float nDotH = saturate(dot(n, h));

  float ratio = alpha / (1.0 + nDotH * nDotH * (alpha2 - 1.0));
  float masking = nDotL * sqrt(mix(nDotV * nDotV, 1.0, alpha2))
      + nDotV * sqrt(mix(nDotL * nDotL, 1.0, alpha2));
  float lobe = ratio * ratio * 0.5 / max(masking, 1e-5);
  float lDotH = saturate(dot(nd_sunDirection, h));
  vec3 fresnel = mix(f0, vec3(f90), fifth(1.0 - lDotH));
  float rim = 2.0 * roughness * lDotH * lDotH - 0.5;
  float away = fifth(1.0 - nDotV);
  float burley = (1.0 + rim * fifth(1.0 - nDotL)) * (1.0 + rim * away)
      / (1.0 + roughness * (0.04 + away * (0.56 + 0.7 * nDotV)));

  float spread = nDotV + 1.15 * alpha;
  float lost = alpha2 * nDotV
      * (0.84 / (spread * spread * spread) + 0.75 * alpha + 1.85 - 0.65 * nDotV);
  vec3 bounces = 1.0 + f0 * lost;
  float grazing = away / (1.0 + alpha * (1.43 + 3.52 * alpha) / (nDotV + 0.1));
  vec3 reflected = saturate((f0 * (1.0 / (1.0 + lost) - grazing) + f90 * grazing) * bounces);
  vec3 lookup = mix(2.0 * facing * n - v, n, alpha);
  vec3 radiance = textureLod(nd_environment, lookup, roughness * (nd_environmentLevels - 1.0)).rgb;
  vec3 irradiance = textureLod(nd_irradiance, n, 0.0).rgb;
  vec3 matt = diffuse - diffuse * reflected;
  vec3 sun = (matt * burley + lobe * bounces * fresnel) * nd_sunColor * nDotL;
  color = vec4(sun + (matt * irradiance + reflected * radiance) * surface.r, 1.0);
}
