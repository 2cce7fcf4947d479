// Draws the whole scene in one call: particles, flashes, trails and the edges of the box.
// Each quad of the mesh reads one sprite, which is already projected onto the screen.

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
    // The size of the target in pixels, and the number of sprites.
    size: vec2<f32>,
    count: u32,
    padding: u32,
    // Left, top, right and bottom of the part in which sprites show.
    stage: vec4<f32>,
    sprites: array<Sprite>,
}

@group(#{MATERIAL_BIND_GROUP}) @binding(0) var<storage, read> scene: Scene;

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
    @location(3) @interpolate(flat) stage: vec4<f32>,
}

// `quad` holds the corner, and the number of the sprite.
@vertex
fn vertex(@location(0) quad: vec3<f32>) -> Corner {
    var out: Corner;
    let index = u32(quad.z);
    if index >= scene.count {
        out.position = vec4(2.0, 2.0, 0.0, 1.0);
        return out;
    }
    let sprite = scene.sprites[index];
    let reach = sprite.radius + 0.6;
    var pixel = sprite.start + quad.xy * reach;
    var place = quad.xy * reach / sprite.radius;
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
    out.stage = scene.stage;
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
    if cover < 0.03 || any(in.position.xy < in.stage.xy) || any(in.position.xy > in.stage.zw) {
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
