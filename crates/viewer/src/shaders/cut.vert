// A square on the clip plane that covers the whole space.
void main() {
    vec3 centre = middle - cutNormal * (dot(cutNormal, middle) - cutOffset);
    place(centre + 1.5 * reach * (cutNormal.yzx * square().x + cutNormal.zxy * square().y));
}
