// One wall of many voxels. A record is a `Face`.
uniform vec3 corners[6], rims[6], wallNormal;
uniform vec3 origin, size;
uniform mat3 basis, inverseBasis;
uniform sampler3D density;
uniform float densityBlock, shadeReach, peels, bcc;

flat out vec3 surface;
flat out float sliced;
out vec3 normal, rim;
out float openness;

vec3 blockAt(vec3 point) {
    return (inverseBasis * (point - origin) + 0.5) / densityBlock + 1.0;
}

float densityIn(vec3 block) {
    vec3 at = block / vec3(textureSize(density, 0));
    return at == clamp(at, 0.0, 1.0) ? textureLod(density, at, 0.0).r : 0.0;
}

float crowding(vec3 point) {
    return isCutAway(point) ? 0.0 : densityIn(blockAt(point));
}

// The normal of the surface that the voxels approximate: against the density's gradient.
vec3 smoothNormal(vec3 point) {
    const vec2 k = vec2(0.8, -0.8);
    vec3 block = blockAt(point);
    vec3 rise = k.xyy * densityIn(block + k.xyy) + k.yyx * densityIn(block + k.yyx)
        + k.yxy * densityIn(block + k.yxy) + k.xxx * densityIn(block + k.xxx);
    return normalize(0.15 * wallNormal - rise * inverseBasis * length(basis[0]));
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

    // Steps of a few pixels would only shimmer, so small voxels are lit as a smooth surface.
    // The density is that of the whole picture, and means less with each layer that is peeled.
    float whole = 1.0 / (1.0 + peels * time * time);
    float smoothing = whole * (1.0 - smoothstep(3.0, 6.0, length(basis[0]) / pixelAt(centre)));
    normal = smoothing > 0.0 ? normalize(mix(wallNormal, smoothNormal(point), 0.9 * smoothing)) : wallNormal;

    float contact = float((face.x | face.y << 8) >> 2 * side() & 3) * (1.0 - smoothing);
    vec3 above = point + normal * shadeReach;
    float shade = 0.25 * crowding(above) + 0.25 * crowding(above + (normal + light) * shadeReach)
        + 0.2 * crowding(above + (normal + 3.0 * light) * shadeReach);
    // A smooth surface has no edges to show its form, so it takes deeper shade.
    float form = mix(1.0, mix(0.74, 1.06, pow(max(dot(normal, light), 0.0), 1.5)) - 0.35 * shade, smoothing);
    openness = (1.0 - mix(0.075, 0.06, bcc) * contact) * (1.0 - shade * whole) * form;
    surface = colourOf(face.z - 1);
    rim = rims[side()];
    sliced = 1.0;
}
