//! One mesh of quads, and the buffer of sprites that its shader reads.

use bevy::asset::{RenderAssetUsages, uuid_handle};
use bevy::camera::visibility::NoFrustumCulling;
use bevy::mesh::{Indices, MeshVertexBufferLayoutRef, PrimitiveTopology};
use bevy::pbr::{MaterialPipeline, MaterialPipelineKey};
use bevy::prelude::*;
use bevy::render::render_resource::{AsBindGroup, RenderPipelineDescriptor, SpecializedMeshPipelineError};
use bevy::render::storage::ShaderBuffer;
use bevy::shader::ShaderRef;
use bevy_egui::EguiZoomFactor;

use super::TheDesk;
use crate::viewer::scene::{Scene, Sprite};
use crate::viewer::theme;

const SHADER: Handle<Shader> = uuid_handle!("7c1d0f52-5b0e-4c0a-9a57-3e1f6b8d2a44");

#[derive(Asset, TypePath, AsBindGroup, Clone)]
struct SpriteMaterial {
    #[storage(0, read_only, visibility(vertex))]
    scene: Handle<ShaderBuffer>,
}

impl Material for SpriteMaterial {
    fn vertex_shader() -> ShaderRef {
        SHADER.into()
    }

    fn fragment_shader() -> ShaderRef {
        SHADER.into()
    }

    fn alpha_mode(&self) -> AlphaMode {
        AlphaMode::Blend
    }

    fn enable_prepass() -> bool {
        false
    }

    fn enable_shadows() -> bool {
        false
    }

    fn specialize(
        _: &MaterialPipeline,
        descriptor: &mut RenderPipelineDescriptor,
        _: &MeshVertexBufferLayoutRef,
        _: MaterialPipelineKey<Self>,
    ) -> Result<(), SpecializedMeshPipelineError> {
        // Only outlines are blended, so the depth test orders the particles and nothing is sorted.
        descriptor.depth_stencil.iter_mut().for_each(|depth| depth.depth_write_enabled = Some(true));
        descriptor.primitive.cull_mode = None;
        Ok(())
    }
}

#[derive(Default)]
pub struct Batch {
    sprites: Vec<Sprite>,
    /// The buffer keeps its size, since only then is it reused on the graphics card.
    capacity: usize,
    drawn: Option<(Entity, Handle<ShaderBuffer>)>,
}

#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub struct FillSprites;

pub fn plugin(app: &mut App) {
    app.add_plugins(MaterialPlugin::<SpriteMaterial>::default()).add_systems(Update, fill.in_set(FillSprites));
    // There are no lights to sort, and on a software renderer that pass is not free.
    app.add_systems(Startup, |mut settings: ResMut<bevy::light::cluster::GlobalClusterSettings>| {
        settings.gpu_clustering = None
    });
    let shader = Shader::from_wgsl(include_str!("../../../shaders/sprites.wgsl"), "shaders/sprites.wgsl");
    // An id that is a UUID cannot be out of date.
    let _ = app.world_mut().resource_mut::<Assets<Shader>>().insert(&SHADER, shader);
}

fn quads(count: usize) -> Mesh {
    let corners = (0..count)
        .flat_map(|index| [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]].map(|[x, y]| [x, y, index as f32]));
    Mesh::new(PrimitiveTopology::TriangleList, RenderAssetUsages::RENDER_WORLD)
        .with_inserted_attribute(Mesh::ATTRIBUTE_POSITION, corners.collect::<Vec<_>>())
        .with_inserted_indices(Indices::U32(
            (0..count as u32).flat_map(|index| [0, 1, 2, 0, 2, 3].map(|corner| 4 * index + corner)).collect(),
        ))
}

fn fill(
    mut commands: Commands,
    desk: Res<TheDesk>,
    camera: Single<(&Camera, &EguiZoomFactor)>,
    mut clear: ResMut<ClearColor>,
    mut batch: Local<Batch>,
    (mut meshes, mut materials): (ResMut<Assets<Mesh>>, ResMut<Assets<SpriteMaterial>>),
    mut buffers: ResMut<Assets<ShaderBuffer>>,
) {
    let (camera, zoom) = *camera;
    let (Some(size), Some(scale)) = (camera.physical_target_size(), camera.target_scaling_factor()) else { return };
    let [red, green, blue, _] = theme::background(desk.view.light).to_array();
    clear.0 = Color::srgb_u8(red, green, blue);
    batch.sprites.clear();
    Scene::new(&desk, scale * zoom.zoom_factor).draw(&mut batch.sprites);

    let count = batch.sprites.len();
    let outgrown = count > batch.capacity || 4 * count + 8192 < batch.capacity || batch.drawn.is_none();
    if outgrown {
        batch.capacity = (count + count / 3).max(2048);
    }
    let stage = desk.stage.expand2([9.0, 0.0].into()) * scale * zoom.zoom_factor;
    let header = [
        size.x as f32,
        size.y as f32,
        f32::from_bits(count as u32),
        0.0,
        stage.min.x,
        stage.min.y,
        stage.max.x,
        stage.max.y,
    ];
    let mut bytes = Vec::with_capacity((batch.capacity + 1) * size_of::<Sprite>());
    bytes.extend_from_slice(bytemuck::cast_slice(&header));
    bytes.extend_from_slice(bytemuck::cast_slice(&batch.sprites));
    bytes.resize((batch.capacity + 1) * size_of::<Sprite>(), 0);
    if outgrown {
        batch.drawn.iter().for_each(|(entity, _)| commands.entity(*entity).despawn());
        let scene =
            buffers.add(ShaderBuffer { data: Some(bytes), asset_usage: RenderAssetUsages::RENDER_WORLD, ..default() });
        let material = MeshMaterial3d(materials.add(SpriteMaterial { scene: scene.clone() }));
        batch.drawn =
            Some((commands.spawn((Mesh3d(meshes.add(quads(batch.capacity))), material, NoFrustumCulling)).id(), scene));
    } else if let Some(mut buffer) = batch.drawn.as_ref().and_then(|(_, scene)| buffers.get_mut(scene)) {
        buffer.data = Some(bytes);
    }
}
