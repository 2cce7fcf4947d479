//! The render pass of `shaders/sprites.wgsl`: the background, then all sprites in one call.
//!
//! The sprites reach the shader in a texture. A storage buffer would be plainer, but OpenGL 3.3
//! has none, and software renderers are slow at drawing instances.

use std::ops::Range;

use bevy::core_pipeline::core_2d::main_transparent_pass_2d;
use bevy::core_pipeline::{Core2d, Core2dSystems};
use bevy::prelude::*;
use bevy::render::RenderApp;
use bevy::render::camera::ExtractedCamera;
use bevy::render::renderer::{RenderContext, RenderDevice, RenderQueue, ViewQuery};
use bevy::render::view::{ViewDepthTexture, ViewTarget};
use bevy_egui::egui::Rgba;
use bytemuck::{Pod, Zeroable};
use wgpu::util::{BufferInitDescriptor, DeviceExt};
use wgpu::{
    BindGroup, Buffer, BufferUsages, Device, LoadOp, Operations, Queue, RenderPassColorAttachment,
    StoreOp, Texture, TextureFormat, TextureUsages, TextureView,
};

use super::sprite_pipelines::Pipelines;
use super::sprites::SpriteBatch;
use crate::scene::Sprite;

/// The shader has the same number. It makes a row 2048 texels wide, which every driver allows.
const SPRITES_PER_ROW: usize = 1024;
const TEXELS_PER_SPRITE: usize = size_of::<Sprite>() / size_of::<[u32; 4]>();
/// Two triangles, by the numbers of a quad's corners.
const QUAD: [u32; 6] = [0, 1, 2, 2, 1, 3];

/// The shader's `Canvas`.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Canvas {
    /// In pixels.
    size: [f32; 2],
    fading_share: f32,
    padding: f32,
    /// In linear RGB.
    background: [f32; 4],
}

/// Where the still that fades away is drawn. It is made when first needed, at the size of the target.
struct StillTarget {
    size: UVec2,
    view: TextureView,
    binding: BindGroup,
}

/// Made again whenever the sprites outgrow it.
struct SpriteStore {
    rows: usize,
    canvas: Buffer,
    sprites: Texture,
    binding: BindGroup,
    corners: Buffer,
}

/// Draws between Bevy's empty 2D pass and the panels.
pub fn plugin(app: &mut App) {
    let system = draw
        .in_set(Core2dSystems::MainPass)
        .after(main_transparent_pass_2d);
    app.sub_app_mut(RenderApp).add_systems(Core2d, system);
}

impl StillTarget {
    fn new(device: &Device, pipelines: &Pipelines, size: UVec2) -> Self {
        let extent = wgpu::Extent3d {
            width: size.x,
            height: size.y,
            depth_or_array_layers: 1,
        };
        let view = texture(
            device,
            extent,
            pipelines.format,
            TextureUsages::RENDER_ATTACHMENT,
        )
        .create_view(&default());

        let binding = device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: None,
            layout: &pipelines.still_layout,
            entries: &[wgpu::BindGroupEntry {
                binding: 0,
                resource: wgpu::BindingResource::TextureView(&view),
            }],
        });
        Self {
            size,
            view,
            binding,
        }
    }
}

/// One that the shader can read, and that has this further `usage`.
fn texture(
    device: &Device,
    size: wgpu::Extent3d,
    format: TextureFormat,
    usage: TextureUsages,
) -> Texture {
    device.create_texture(&wgpu::TextureDescriptor {
        label: None,
        size,
        mip_level_count: 1,
        sample_count: 1,
        dimension: wgpu::TextureDimension::D2,
        format,
        usage: TextureUsages::TEXTURE_BINDING | usage,
        view_formats: &[],
    })
}

/// The texels of this many sprites across and rows down.
fn extent(sprites: usize, rows: usize) -> wgpu::Extent3d {
    wgpu::Extent3d {
        width: (sprites * TEXELS_PER_SPRITE) as u32,
        height: rows as u32,
        depth_or_array_layers: 1,
    }
}

impl SpriteStore {
    fn new(device: &Device, pipelines: &Pipelines, rows: usize) -> Self {
        let canvas = device.create_buffer(&wgpu::BufferDescriptor {
            label: Some("canvas"),
            size: size_of::<Canvas>() as u64,
            usage: BufferUsages::UNIFORM | BufferUsages::COPY_DST,
            mapped_at_creation: false,
        });
        let size = extent(SPRITES_PER_ROW, rows);
        let sprites = texture(
            device,
            size,
            TextureFormat::Rgba32Uint,
            TextureUsages::COPY_DST,
        );

        let view = sprites.create_view(&default());
        let binding = device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: None,
            layout: &pipelines.layout,
            entries: &[
                wgpu::BindGroupEntry {
                    binding: 0,
                    resource: canvas.as_entire_binding(),
                },
                wgpu::BindGroupEntry {
                    binding: 1,
                    resource: wgpu::BindingResource::TextureView(&view),
                },
            ],
        });

        let quads = 0..(rows * SPRITES_PER_ROW) as u32;
        let corners: Vec<u32> = quads
            .flat_map(|quad| QUAD.map(|corner| 4 * quad + corner))
            .collect();
        let corners = device.create_buffer_init(&BufferInitDescriptor {
            label: Some("corners"),
            contents: bytemuck::cast_slice(&corners),
            usage: BufferUsages::INDEX,
        });

        Self {
            rows,
            canvas,
            sprites,
            binding,
            corners,
        }
    }

    fn upload(&self, queue: &Queue, canvas: &Canvas, sprites: &[Sprite]) {
        queue.write_buffer(&self.canvas, 0, bytemuck::bytes_of(canvas));

        // A copy is a rectangle, so the unfinished last row needs one of its own.
        let whole_rows = sprites.len() / SPRITES_PER_ROW;
        let (whole, rest) = sprites.split_at(whole_rows * SPRITES_PER_ROW);
        self.write_rows(queue, 0, whole, extent(SPRITES_PER_ROW, whole_rows));
        self.write_rows(queue, whole_rows, rest, extent(rest.len(), 1));
    }

    fn write_rows(
        &self,
        queue: &Queue,
        first_row: usize,
        sprites: &[Sprite],
        size: wgpu::Extent3d,
    ) {
        if sprites.is_empty() {
            return;
        }

        let mut destination = self.sprites.as_image_copy();
        destination.origin.y = first_row as u32;
        let layout = wgpu::TexelCopyBufferLayout {
            bytes_per_row: Some((SPRITES_PER_ROW * size_of::<Sprite>()) as u32),
            ..default()
        };
        queue.write_texture(destination, bytemuck::cast_slice(sprites), layout, size);
    }
}

fn draw(
    view: ViewQuery<(&ExtractedCamera, &ViewTarget, &ViewDepthTexture)>,
    batch: Res<SpriteBatch>,
    device: Res<RenderDevice>,
    queue: Res<RenderQueue>,
    mut kept: Local<Option<(Pipelines, SpriteStore)>>,
    mut still: Local<Option<StillTarget>>,
    mut context: RenderContext,
) {
    let (camera, target, depth) = view.into_inner();
    let Some(size) = camera.physical_target_size else {
        return;
    };

    // Even the smallest texture that a driver may offer holds two million sprites.
    let device = device.wgpu_device();
    let most_rows = device.limits().max_texture_dimension_2d as usize;
    let sprites = &batch.sprites[..batch.sprites.len().min(most_rows * SPRITES_PER_ROW)];
    let rows = sprites
        .len()
        .div_ceil(SPRITES_PER_ROW)
        .next_power_of_two()
        .min(most_rows);

    let format = target.main_texture_format();
    let was_reformatted = kept
        .take_if(|(pipelines, _)| pipelines.format != format)
        .is_some();
    still.take_if(|still| was_reformatted || still.size != size);
    let (pipelines, store) = kept.get_or_insert_with(|| {
        let pipelines = Pipelines::new(device, format);
        let store = SpriteStore::new(device, &pipelines, rows);
        (pipelines, store)
    });
    if rows > store.rows {
        *store = SpriteStore::new(device, pipelines, rows);
    }

    let background = Rgba::from(batch.background).to_array();
    let canvas = Canvas {
        size: size.as_vec2().to_array(),
        fading_share: batch.fading_share,
        padding: 0.0,
        background,
    };
    store.upload(&queue, &canvas, sprites);

    let area = batch.area.intersect(URect {
        min: UVec2::ZERO,
        max: size,
    });
    let clear = LoadOp::Clear(LinearRgba::from_f32_array(background).into());

    // One pass, with the sprites of this range and perhaps a still over them.
    let mut draw_pass = |colour: RenderPassColorAttachment,
                         range: Range<usize>,
                         over: Option<&StillTarget>| {
        let is_cleared = colour.ops.load != LoadOp::Load;
        let mut pass = context
            .command_encoder()
            .begin_render_pass(&wgpu::RenderPassDescriptor {
                label: Some("sprites"),
                color_attachments: &[Some(colour)],
                depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
                    view: depth.view(),
                    depth_ops: Some(Operations {
                        load: LoadOp::Clear(0.0),
                        store: StoreOp::Discard,
                    }),
                    stencil_ops: None,
                }),
                ..default()
            });
        if area.is_empty() {
            return;
        }

        pass.set_scissor_rect(area.min.x, area.min.y, area.width(), area.height());
        pass.set_bind_group(0, &store.binding, &[]);

        // Clearing would wipe the panels too, so a triangle wipes the scene alone.
        if !is_cleared {
            pass.set_pipeline(&pipelines.background);
            pass.draw(0..3, 0..1);
        }

        let [first, end] = [range.start, range.end].map(|sprite| (QUAD.len() * sprite) as u32);
        pass.set_pipeline(&pipelines.sprites);
        pass.set_index_buffer(store.corners.slice(..), wgpu::IndexFormat::Uint32);
        pass.draw_indexed(first..end, 0, 0..1);

        if let Some(still) = over {
            pass.set_pipeline(&pipelines.still);
            pass.set_bind_group(1, &still.binding, &[]);
            pass.draw(0..3, 0..1);
        }
    };

    let present = batch.present.min(sprites.len());
    let fading = (present < sprites.len())
        .then(|| &*still.get_or_insert_with(|| StillTarget::new(device, pipelines, size)));
    if let Some(still) = fading {
        let ops = Operations {
            load: clear,
            store: StoreOp::Store,
        };
        let colour = RenderPassColorAttachment {
            view: &still.view,
            depth_slice: None,
            resolve_target: None,
            ops,
        };
        draw_pass(colour, present..sprites.len(), None);
    }

    let mut colour = target.get_color_attachment();
    colour.ops.load = if batch.scene_only {
        LoadOp::Load
    } else {
        clear
    };
    draw_pass(colour, 0..present, fading);
}
