// A rod, a ball or a tube, with a little gloss.
flat in vec3 surface;
in vec3 normal;
// How many dashes lie before this point.
in float dashes;

void main() {
    if (dashed * fract(dashes) > 0.55) discard;
    vec3 n = normalize(normal);
    float gloss = pow(max(dot(n, normalize(light + normalize(eye - position))), 0.0), 60.0);
    emit(mix(lit(surface, n, 1.0), vec3(1.0), 0.28 * relief * gloss));
}
