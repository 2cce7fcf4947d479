//! The pipelines of `shaders/sprites.wgsl`.

use bevy::core_pipeline::core_2d::CORE_2D_DEPTH_FORMAT;
use bevy::prelude::default;
use wgpu::{
    BindGroupLayout, BindingType, CompareFunction, Device, RenderPipeline, ShaderStages,
    TextureFormat, TextureSampleType,
};

/// Made in the first frame, and again if the target's format changes.
pub struct Pipelines {
    pub format: TextureFormat,
    /// Of the canvas and the sprites.
    pub layout: BindGroupLayout,
    pub still_layout: BindGroupLayout,

    pub background: RenderPipeline,
    pub sprites: RenderPipeline,
    pub still: RenderPipeline,
}

impl Pipelines {
    /// For a target of this `format`.
    pub fn new(device: &Device, format: TextureFormat) -> Self {
        let module =
            &device.create_shader_module(wgpu::include_wgsl!("../../../../shaders/sprites.wgsl"));

        let canvas = BindingType::Buffer {
            ty: wgpu::BufferBindingType::Uniform,
            has_dynamic_offset: false,
            min_binding_size: None,
        };
        let layout = binding_layout(
            device,
            ShaderStages::VERTEX,
            &[canvas, texture(TextureSampleType::Uint)],
        );
        let colours = texture(TextureSampleType::Float { filterable: false });
        let still_layout = binding_layout(device, ShaderStages::FRAGMENT, &[colours]);

        let pipeline =
            |name: &str, bind_group_layouts: &[Option<&BindGroupLayout>], blend, depth_stencil| {
                let layout = device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
                    bind_group_layouts,
                    ..default()
                });

                device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
                    label: Some(name),
                    layout: Some(&layout),
                    vertex: wgpu::VertexState {
                        module,
                        entry_point: Some(&format!("{name}_vertex")),
                        compilation_options: default(),
                        buffers: &[],
                    },
                    fragment: Some(wgpu::FragmentState {
                        module,
                        entry_point: Some(&format!("{name}_fragment")),
                        compilation_options: default(),
                        targets: &[Some(wgpu::ColorTargetState {
                            blend,
                            ..format.into()
                        })],
                    }),
                    depth_stencil: Some(depth_stencil),
                    primitive: default(),
                    multisample: default(),
                    multiview_mask: None,
                    cache: None,
                })
            };

        // Only outlines are blended, so the depth test can order the particles.
        let blend = Some(wgpu::BlendState::ALPHA_BLENDING);
        let nearest_wins = depth_test(CompareFunction::GreaterEqual, true);
        let untested = depth_test(CompareFunction::Always, false);

        Self {
            format,
            background: pipeline("background", &[Some(&layout)], None, untested.clone()),
            sprites: pipeline("sprite", &[Some(&layout)], blend, nearest_wins),
            still: pipeline(
                "still",
                &[Some(&layout), Some(&still_layout)],
                blend,
                untested,
            ),
            layout,
            still_layout,
        }
    }
}

fn depth_test(compare: CompareFunction, writes: bool) -> wgpu::DepthStencilState {
    wgpu::DepthStencilState {
        format: CORE_2D_DEPTH_FORMAT,
        depth_write_enabled: Some(writes),
        depth_compare: Some(compare),
        stencil: default(),
        bias: default(),
    }
}

fn texture(sample_type: TextureSampleType) -> BindingType {
    BindingType::Texture {
        sample_type,
        view_dimension: wgpu::TextureViewDimension::D2,
        multisampled: false,
    }
}

fn binding_layout(
    device: &Device,
    visibility: ShaderStages,
    types: &[BindingType],
) -> BindGroupLayout {
    let entry = |(binding, ty): (u32, &BindingType)| wgpu::BindGroupLayoutEntry {
        binding,
        visibility,
        ty: *ty,
        count: None,
    };
    let entries: Vec<_> = (0..).zip(types).map(entry).collect();

    device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
        label: None,
        entries: &entries,
    })
}
