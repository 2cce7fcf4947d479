//! The render pass of `shaders/sprites.wgsl`: the background, then all sprites in one call.

use bevy::core_pipeline::core_2d::{CORE_2D_DEPTH_FORMAT, main_transparent_pass_2d};
use bevy::core_pipeline::{Core2d, Core2dSystems};
use bevy::prelude::*;
use bevy::render::camera::ExtractedCamera;
use bevy::render::renderer::{RenderContext, RenderDevice, RenderQueue, ViewQuery};
use bevy::render::view::{ViewDepthTexture, ViewTarget};
use bevy_egui::egui::Rgba;
use wgpu::util::{BufferInitDescriptor, DeviceExt};
use wgpu::{
    BindGroup, Buffer, BufferUsages, CompareFunction, Device, LoadOp, RenderPipeline, TextureFormat,
};

use super::sprites::Batch;
use crate::viewer::scene::Sprite;

/// The start of the shader's `Scene`: the size of the target and its padding, then the background.
type Header = [[f32; 4]; 2];

struct Pipelines {
    format: TextureFormat,
    layout: wgpu::BindGroupLayout,
    background: RenderPipeline,
    sprites: RenderPipeline,
}

struct Buffers {
    /// In sprites.
    capacity: usize,
    scene: Buffer,
    binding: BindGroup,
    corners: Buffer,
}

pub fn plugin(app: &mut App) {
    app.add_systems(
        Core2d,
        draw.in_set(Core2dSystems::MainPass)
            .after(main_transparent_pass_2d),
    );
}

impl Pipelines {
    fn new(device: &Device, format: TextureFormat) -> Self {
        let module =
            &device.create_shader_module(wgpu::include_wgsl!("../../../shaders/sprites.wgsl"));
        let storage = wgpu::BufferBindingType::Storage { read_only: true };
        let entry = wgpu::BindGroupLayoutEntry {
            binding: 0,
            visibility: wgpu::ShaderStages::VERTEX,
            ty: wgpu::BindingType::Buffer {
                ty: storage,
                has_dynamic_offset: false,
                min_binding_size: None,
            },
            count: None,
        };
        let layout = device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
            label: None,
            entries: &[entry],
        });
        let layouts = device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            bind_group_layouts: &[Some(&layout)],
            ..default()
        });
        let pipeline = |vertex, fragment, is_sprite: bool| {
            let blend = is_sprite.then_some(wgpu::BlendState::ALPHA_BLENDING);
            device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
                label: Some(vertex),
                layout: Some(&layouts),
                vertex: wgpu::VertexState {
                    module,
                    entry_point: Some(vertex),
                    compilation_options: default(),
                    buffers: &[],
                },
                fragment: Some(wgpu::FragmentState {
                    module,
                    entry_point: Some(fragment),
                    compilation_options: default(),
                    targets: &[Some(wgpu::ColorTargetState {
                        blend,
                        ..format.into()
                    })],
                }),
                // Only outlines are blended, so the depth test orders the particles and nothing is sorted.
                depth_stencil: Some(wgpu::DepthStencilState {
                    format: CORE_2D_DEPTH_FORMAT,
                    depth_write_enabled: Some(is_sprite),
                    depth_compare: Some(if is_sprite {
                        CompareFunction::GreaterEqual
                    } else {
                        CompareFunction::Always
                    }),
                    stencil: default(),
                    bias: default(),
                }),
                primitive: default(),
                multisample: default(),
                multiview_mask: None,
                cache: None,
            })
        };
        let (background, sprites) = (
            pipeline("cover", "plain", false),
            pipeline("vertex", "fragment", true),
        );
        Self {
            format,
            layout,
            background,
            sprites,
        }
    }
}

impl Buffers {
    fn new(device: &Device, pipelines: &Pipelines, capacity: usize) -> Self {
        let scene = device.create_buffer(&wgpu::BufferDescriptor {
            label: Some("sprites"),
            size: (size_of::<Header>() + capacity * size_of::<Sprite>()) as u64,
            usage: BufferUsages::STORAGE | BufferUsages::COPY_DST,
            mapped_at_creation: false,
        });
        let binding = device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: None,
            layout: &pipelines.layout,
            entries: &[wgpu::BindGroupEntry {
                binding: 0,
                resource: scene.as_entire_binding(),
            }],
        });
        // Software renderers are slow at instancing, so the quads are listed.
        let corners: Vec<u32> = (0..capacity as u32)
            .flat_map(|index| [0, 1, 2, 2, 1, 3].map(|corner| 4 * index + corner))
            .collect();
        let corners = device.create_buffer_init(&BufferInitDescriptor {
            label: Some("corners"),
            contents: bytemuck::cast_slice(&corners),
            usage: BufferUsages::INDEX,
        });
        Self {
            capacity,
            scene,
            binding,
            corners,
        }
    }
}

fn draw(
    view: ViewQuery<(&ExtractedCamera, &ViewTarget, &ViewDepthTexture)>,
    (batch, device, queue): (Res<Batch>, Res<RenderDevice>, Res<RenderQueue>),
    mut kept: Local<Option<(Pipelines, Buffers)>>,
    mut context: RenderContext,
) {
    let ((camera, target, depth), device) = (view.into_inner(), device.wgpu_device());
    let (Some(size), format) = (camera.physical_target_size, target.main_texture_format()) else {
        return;
    };
    let most = (device.limits().max_storage_buffer_binding_size as usize - size_of::<Header>())
        / size_of::<Sprite>();
    let sprites = &batch.sprites[..batch.sprites.len().min(most)];
    kept.take_if(|(pipelines, _)| pipelines.format != format);
    let (pipelines, buffers) = kept.get_or_insert_with(|| {
        let pipelines = Pipelines::new(device, format);
        let buffers = Buffers::new(device, &pipelines, 4096);
        (pipelines, buffers)
    });
    if sprites.len() > buffers.capacity {
        *buffers = Buffers::new(
            device,
            pipelines,
            sprites.len().next_power_of_two().min(most),
        );
    }
    let background = Rgba::from(batch.background).to_array();
    let header: Header = [[size.x as f32, size.y as f32, 0.0, 0.0], background];
    queue.write_buffer(&buffers.scene, 0, bytemuck::cast_slice(&header));
    queue.write_buffer(
        &buffers.scene,
        size_of::<Header>() as u64,
        bytemuck::cast_slice(sprites),
    );

    let mut colour = target.get_color_attachment();
    if !batch.stage_only {
        colour.ops.load = LoadOp::Clear(LinearRgba::from_f32_array(background).into());
    }
    let mut pass = context
        .command_encoder()
        .begin_render_pass(&wgpu::RenderPassDescriptor {
            label: Some("sprites"),
            color_attachments: &[Some(colour)],
            depth_stencil_attachment: Some(depth.get_attachment(wgpu::StoreOp::Discard)),
            ..default()
        });
    let stage = batch.stage.intersect(URect {
        min: UVec2::ZERO,
        max: size,
    });
    if stage.is_empty() {
        return;
    }
    pass.set_scissor_rect(stage.min.x, stage.min.y, stage.width(), stage.height());
    pass.set_bind_group(0, &buffers.binding, &[]);
    if batch.stage_only {
        pass.set_pipeline(&pipelines.background);
        pass.draw(0..3, 0..1);
    }
    pass.set_pipeline(&pipelines.sprites);
    pass.set_index_buffer(buffers.corners.slice(..), wgpu::IndexFormat::Uint32);
    pass.draw_indexed(0..6 * sprites.len() as u32, 0, 0..1);
}
