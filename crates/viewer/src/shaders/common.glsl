// Shared by every shader. Lengths on the screen are in CSS pixels.
precision highp sampler2D;

const float TURN = 6.2831853;

uniform vec3 eye, right, up, light;
uniform float focal, pixelRatio;
// The centre and radius of the whole space.
uniform vec3 middle;
uniform float reach;
uniform vec3 cutNormal;
uniform float cutOffset;
uniform float time, window;
uniform vec3 colour, cellColours[4];
uniform float byDimension;

// Tables are stored from the top down, in rows of ROW texels.
vec4 texel(sampler2D table, int n) {
    return texelFetch(table, ivec2(n % ROW, textureSize(table, 0).y - 1 - n / ROW), 0);
}

bool isCutAway(vec3 point) {
    return dot(cutNormal, point) > cutOffset;
}

vec3 colourOf(int dimension) {
    return mix(colour, cellColours[clamp(dimension, 0, 3)], byDimension);
}
