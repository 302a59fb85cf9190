// One wall of many voxels. A record is a `Face`.
uniform vec3 corners[6], rims[6], wallNormal;
uniform vec3 origin, size;
uniform mat3 basis, inverseBasis;
uniform sampler3D density;
uniform float densityBlock, shadeReach, peels, bcc;

flat out vec3 normal, surface;
flat out float sliced;
out vec3 rim;
out float openness;

float crowding(vec3 point) {
    vec3 block = (inverseBasis * (point - origin) + 0.5) / densityBlock + 1.0;
    vec3 at = block / vec3(textureSize(density, 0));
    bool inside = at == clamp(at, 0.0, 1.0) && !isCutAway(point);
    return inside ? textureLod(density, at, 0.0).r : 0.0;
}

void main() {
    ivec4 bytes = ivec4(texel(records, 2 * item()) * 255.0 + 0.5);
    ivec4 face = ivec4(texel(records, 2 * item() + 1) * 255.0 + 0.5);
    float gone = peels * progress(float(face.z));
    gl_Position = NOWHERE;
    if (gone == 1.0 || progress(float(face.w)) == 0.0) return;

    int site = bytes.x | bytes.y << 8 | bytes.z << 16 | bytes.w << 24;
    int row = site / int(size.x);
    int slice = row / int(size.y);
    vec3 centre = origin + basis * vec3(ivec3(site - row * int(size.x), row - slice * int(size.y), slice) - 1);
    vec3 point = centre + corners[side()] * (1.0 - gone);
    place(point);

    float contact = float((face.x | face.y << 8) >> 2 * side() & 3);
    vec3 above = point + wallNormal * shadeReach;
    float shade = 0.3 * crowding(above) + 0.3 * crowding(above + (wallNormal + light) * shadeReach)
        + 0.2 * crowding(above + 4.0 * light * shadeReach);
    // The density is that of the whole picture, and means less with each layer that is peeled.
    openness = (1.0 - mix(0.075, 0.06, bcc) * contact) * (1.0 - shade / (1.0 + peels * time * time));
    normal = wallNormal;
    surface = colourOf(face.z - 1);
    rim = rims[side()];
    sliced = 1.0;
}
