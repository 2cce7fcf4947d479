// Draws the whole scene in one call: particles, flashes, trails and the edges of the box.
// Each quad reads one sprite, which is already projected onto the screen.

// The layout is that of `Sprite` in src/viewer/scene/sprite.rs.
struct Sprite {
    // In pixels. Only a line has two different ends.
    start: vec2<f32>,
    end: vec2<f32>,
    radius: f32,
    // 1 is nearest.
    depth: f32,
    colour: u32,
    shape: u32,
}

struct Scene {
    // Of the target, in pixels.
    size: vec2<f32>,
    background: vec4<f32>,
    sprites: array<Sprite>,
}

@group(0) @binding(0) var<storage, read> scene: Scene;

const BALL = 0u;
const EYE = 1u;
const BANDED = 2u;
const DIAMOND = 3u;
const SQUARE = 4u;
const RING = 5u;
const STAR = 6u;
const CROSS = 7u;
const LINE = 8u;

struct Corner {
    @builtin(position) position: vec4<f32>,
    // From the centre, in radii; then the radius in pixels.
    @location(0) place: vec3<f32>,
    @location(1) @interpolate(flat) colour: vec4<f32>,
    @location(2) @interpolate(flat) shape: u32,
}

struct Backdrop {
    @builtin(position) position: vec4<f32>,
    @location(0) @interpolate(flat) colour: vec4<f32>,
}

// From -1 to 1.
fn corner(index: u32) -> vec2<f32> {
    return vec2(f32(index & 1u), f32((index >> 1u) & 1u)) * 2.0 - 1.0;
}

// One triangle over the whole target, which wipes the stage.
@vertex
fn cover(@builtin(vertex_index) index: u32) -> Backdrop {
    return Backdrop(vec4(2.0 * corner(index) + 1.0, 0.0, 1.0), scene.background);
}

@fragment
fn plain(in: Backdrop) -> @location(0) vec4<f32> {
    return in.colour;
}

@vertex
fn vertex(@builtin(vertex_index) index: u32) -> Corner {
    var out: Corner;
    let quad = corner(index);
    let sprite = scene.sprites[index / 4u];
    let reach = sprite.radius + 0.6;
    var pixel = sprite.start + quad * reach;
    var place = quad * reach / sprite.radius;
    if sprite.shape == LINE {
        let along = normalize(sprite.end - sprite.start + vec2(1e-4, 0.0));
        pixel = mix(sprite.start, sprite.end, 0.5 + 0.5 * quad.x) + vec2(-along.y, along.x) * quad.y * reach;
        place.x = 0.0;
    }
    let colour = unpack4x8unorm(sprite.colour);
    out.position = vec4((2.0 * pixel / scene.size - 1.0) * vec2(1.0, -1.0), sprite.depth, 1.0);
    out.place = vec3(place, sprite.radius);
    out.colour = vec4(pow(colour.rgb, vec3(2.2)), colour.a);
    out.shape = sprite.shape;
    return out;
}

@fragment
fn fragment(in: Corner) -> @location(0) vec4<f32> {
    let place = in.place.xy;
    let folded = abs(place);
    let radius = length(place);
    // How far the pixel is from the centre, with 1 on the outline.
    var extent = radius;
    var light = 1.0;
    switch in.shape {
        case DIAMOND: { extent = 0.92 * (folded.x + folded.y) + 0.08 * radius; }
        case SQUARE: { extent = 0.9 * max(folded.x, folded.y) + 0.24 * radius; }
        case RING: { extent = 1.0 + abs(radius - 1.0 + 1.0 / in.place.z) - 1.0 / in.place.z; }
        case CROSS: { extent = max(radius, 1.0 + min(folded.x, folded.y) - 0.9 / in.place.z); }
        case STAR: {
            let spoke = min(min(folded.x, folded.y), 0.707 * abs(folded.x - folded.y));
            extent = 1.0 + spoke - 0.13 * (1.0 - radius);
            extent = max(extent, radius);
        }
        default: {}
    }
    let cover = clamp((1.0 - extent) * in.place.z + 0.5, 0.0, 1.0) * in.colour.a;
    if cover < 0.03 {
        discard;
    }
    if in.shape <= SQUARE {
        // A lit sphere with a dark rim, which keeps overlapping particles apart.
        let normal = vec3(place, sqrt(max(1.0 - extent * extent, 0.0)));
        light = 0.3 + 0.85 * max(dot(normal, vec3(-0.36, -0.48, 0.8)), 0.0);
        // Marks tell the baryons apart without colour.
        let mark = select(abs(place.y) - 0.17, radius - 0.33, in.shape == EYE);
        if in.shape == EYE || in.shape == BANDED {
            light *= mix(0.12, 1.0, clamp(mark * in.place.z + 0.5, 0.0, 1.0));
        }
    }
    return vec4(in.colour.rgb * light, cover);
}
