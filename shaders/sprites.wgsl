// Draws the whole scene in one call: particles, flashes, trails and the edges of the box.
// Each quad reads one sprite, which is already projected onto the screen.
// It uses nothing that OpenGL 3.3 lacks.

// `Sprite` in crates/window/src/scene/sprite.rs. Lengths are in pixels.
struct Sprite {
    start: vec2<f32>,
    // Only a line ends anywhere but at its start.
    end: vec2<f32>,
    radius: f32,
    // 1 is nearest.
    depth: f32,
    // In sRGB, with the opacity last.
    colour: vec4<f32>,
    shape: u32,
    // How far it has faded into the background, from 0 to 1.
    haze: f32,
}

// `Canvas` in crates/window/src/engine/sprite_pass.rs.
struct Canvas {
    // In pixels.
    size: vec2<f32>,
    // The opacity of the still that fades away.
    fading_share: f32,
    background: vec4<f32>,
}

@group(0) @binding(0) var<uniform> canvas: Canvas;
// The bytes of the sprites, row by row. Each sprite takes two texels.
@group(0) @binding(1) var sprites: texture_2d<u32>;
// The still that fades away, which an earlier pass has drawn.
@group(1) @binding(0) var still: texture_2d<f32>;

const SPRITES_PER_ROW = 1024u;

// `Shape` in the same file as `Sprite`. Those up to SQUARE are solid.
const BALL = 0u;
const EYE = 1u;
const BANDED = 2u;
const DIAMOND = 3u;
const SQUARE = 4u;
const RING = 5u;
const STAR = 6u;
const CROSS = 7u;
const LINE = 8u;
const BURST = 10u;
// Added to a shape, it swaps light and dark.
const NEGATIVE = 16u;

// A quad reaches this many pixels past its outline, for the smooth edge.
const FRINGE = 0.6;
// The colour of a particle's outline.
const OUTLINE = vec3(0.012);
// Towards the lamp, which is up, to the left and in front.
const LAMP = vec3(-0.36, -0.48, 0.8);

struct SpriteCorner {
    @builtin(position) position: vec4<f32>,
    // From the centre, in radii.
    @location(0) place: vec2<f32>,
    // In pixels.
    @location(1) @interpolate(flat, either) radius: f32,
    @location(2) @interpolate(flat, either) colour: vec4<f32>,
    @location(3) @interpolate(flat, either) shape: u32,
    @location(4) @interpolate(flat, either) negative: u32,
    // The square root of the background's colour, and the haze.
    @location(5) @interpolate(flat, either) haze: vec4<f32>,
}

struct BackgroundCorner {
    @builtin(position) position: vec4<f32>,
    @location(0) @interpolate(flat, either) colour: vec4<f32>,
}

// The corner of the square from -1 to 1 that the two lowest bits of `index` name.
fn corner(index: u32) -> vec2<f32> {
    return vec2(f32(index & 1u), f32((index >> 1u) & 1u)) * 2.0 - 1.0;
}

fn read_sprite(index: u32) -> Sprite {
    let texel = vec2(2u * (index % SPRITES_PER_ROW), index / SPRITES_PER_ROW);
    let ends = bitcast<vec4<f32>>(textureLoad(sprites, texel, 0));
    let rest = textureLoad(sprites, texel + vec2(1u, 0u), 0);
    let bytes = (vec4(rest.z) >> vec4(0u, 8u, 16u, 24u)) & vec4(255u);

    var sprite: Sprite;
    sprite.start = ends.xy;
    sprite.end = ends.zw;
    sprite.radius = bitcast<f32>(rest.x);
    sprite.depth = bitcast<f32>(rest.y);
    sprite.colour = vec4<f32>(bytes) / 255.0;
    sprite.shape = rest.w & 255u;
    sprite.haze = f32(rest.w >> 8u) / 255.0;
    return sprite;
}

// One triangle over the whole canvas, which wipes the scene.
@vertex
fn background_vertex(@builtin(vertex_index) index: u32) -> BackgroundCorner {
    return BackgroundCorner(vec4(2.0 * corner(index) + 1.0, 0.0, 1.0), canvas.background);
}

@fragment
fn background_fragment(in: BackgroundCorner) -> @location(0) vec4<f32> {
    return in.colour;
}

// One triangle that lays the fading still over the scene.
@vertex
fn still_vertex(@builtin(vertex_index) index: u32) -> BackgroundCorner {
    return BackgroundCorner(vec4(2.0 * corner(index) + 1.0, 0.0, 1.0), vec4(canvas.fading_share));
}

@fragment
fn still_fragment(in: BackgroundCorner) -> @location(0) vec4<f32> {
    return vec4(textureLoad(still, vec2<i32>(in.position.xy), 0).rgb, in.colour.a);
}

@vertex
fn sprite_vertex(@builtin(vertex_index) index: u32) -> SpriteCorner {
    let sprite = read_sprite(index / 4u);
    let side = corner(index);
    let reach = sprite.radius + FRINGE;

    var pixel = sprite.start + side * reach;
    var place = side * reach / sprite.radius;
    if sprite.shape == LINE {
        // The small step gives a direction to a line without length.
        let along = normalize(sprite.end - sprite.start + vec2(1e-4, 0.0));
        let across = vec2(-along.y, along.x);
        pixel = mix(sprite.start, sprite.end, 0.5 + 0.5 * side.x) + across * side.y * reach;
        place.x = 0.0;
    }

    var out: SpriteCorner;
    out.position = vec4((2.0 * pixel / canvas.size - 1.0) * vec2(1.0, -1.0), sprite.depth, 1.0);
    out.place = place;
    out.radius = sprite.radius;
    out.colour = vec4(pow(sprite.colour.rgb, vec3(2.2)), sprite.colour.a);
    out.shape = sprite.shape & (NEGATIVE - 1u);
    out.negative = sprite.shape & NEGATIVE;
    out.haze = vec4(sqrt(canvas.background.rgb), sprite.haze);
    return out;
}

// How far out `place` lies in a shape: below 1 inside it, and 1 on its outline.
// `pixel` is the width of a pixel in radii, which keeps thin strokes equally thin at any size.
fn extent(shape: u32, place: vec2<f32>, pixel: f32) -> f32 {
    let folded = abs(place);
    let from_centre = length(place);
    let from_axes = min(folded.x, folded.y);

    var result = from_centre;
    switch shape {
        case DIAMOND: {
            result = 0.92 * (folded.x + folded.y) + 0.08 * from_centre;
        }
        case SQUARE: {
            result = 0.9 * max(folded.x, folded.y) + 0.24 * from_centre;
        }
        case RING: {
            result = 1.0 + abs(from_centre - 1.0 + pixel) - pixel;
        }
        case CROSS: {
            result = max(from_centre, 1.0 + from_axes - 0.9 * pixel);
        }
        case STAR: {
            let from_spokes = min(from_axes, 0.707 * abs(folded.x - folded.y));
            result = max(from_centre, 1.0 + from_spokes - 0.13 * (1.0 - from_centre));
        }
        case BURST: {
            let from_spokes = min(from_axes, 0.707 * abs(folded.x - folded.y));
            let rays = max(max(from_centre, 1.62 - from_centre), 1.0 + from_spokes - 1.1 * pixel);
            result = min(rays, 1.0 + abs(from_centre - 0.55) - 1.3 * pixel);
        }
        default: {}
    }
    return result;
}

// The share of a pixel that lies past an edge, if its centre is `pixels` past it.
fn coverage(pixels: f32) -> f32 {
    return clamp(pixels + 0.5, 0.0, 1.0);
}

// A lit sphere with a dark rim, which keeps overlapping particles apart.
fn brightness(in: SpriteCorner, outwards: f32) -> f32 {
    let normal = vec3(in.place, sqrt(max(1.0 - outwards * outwards, 0.0)));
    var light = 0.3 + 0.85 * max(dot(normal, LAMP), 0.0);

    var mark = 0.12 * light;

    // An antiparticle is its partner's negative: a dark body with a bright rim and a bright mark.
    if in.negative != 0u {
        light = mix(0.03, 1.1, smoothstep(0.55, 0.8, outwards));
        mark = 1.1;
    }

    // A spot or band tells the baryons apart without colour.
    if in.shape == EYE || in.shape == BANDED {
        let from_mark = select(abs(in.place.y) - 0.17, length(in.place) - 0.33, in.shape == EYE);
        light = mix(mark, light, coverage(from_mark * in.radius));
    }
    return light;
}

@fragment
fn sprite_fragment(in: SpriteCorner) -> @location(0) vec4<f32> {
    let outwards = extent(in.shape, in.place, 1.0 / in.radius);
    let opacity = coverage((1.0 - outwards) * in.radius) * in.colour.a;

    // A pixel that is nearly clear would still hide what lies behind it in depth.
    if opacity < 0.03 {
        discard;
    }

    var colour = in.colour.rgb;
    if in.shape <= SQUARE {
        colour *= brightness(in, outwards);

        // The outline gives a pale particle its contrast on white, and parts it from those behind.
        let width = clamp(0.13 * in.radius, 0.55, 1.5);
        colour = mix(colour, OUTLINE, coverage((outwards - 1.0) * in.radius + width));

        // The square root is close to sRGB, in which equal steps look equal.
        let faded = mix(sqrt(colour), in.haze.rgb, in.haze.a);
        colour = faded * faded;
    }
    return vec4(colour, opacity);
}
