import { Layer, type UpdateParameters } from '@deck.gl/core';
import type { Buffer } from '@luma.gl/core';
import { Model } from '@luma.gl/engine';
import type { ShaderModule } from '@luma.gl/shadertools';
import type { Markers } from './markers.ts';

interface SpriteProps {
  readonly markers: Markers;
  /** Packed, as by `packColor`. */
  readonly outlineColor: number;
}

type Uniforms = { outlineColor: [number, number, number]; pixelRatio: number; toClipSpace: [number, number] };

const BLOCK = `
layout(std140) uniform spriteUniforms {
  vec3 outlineColor;
  float pixelRatio;
  vec2 toClipSpace;
} sprite;
`;

const uniforms = {
  name: 'sprite',
  vs: BLOCK,
  fs: BLOCK,
  uniformTypes: { outlineColor: 'vec3<f32>', pixelRatio: 'f32', toClipSpace: 'vec2<f32>' },
} as const satisfies ShaderModule<Uniforms>;

const vs = `#version 300 es
in vec4 shapes;
in vec4 colors;
flat out vec4 fill;
flat out vec2 radii;

void main() {
  gl_Position = vec4(shapes.xy * sprite.toClipSpace, 0.0, 1.0);
  radii = vec2(shapes.z / 2.0, shapes.z / 2.0 - shapes.w) * sprite.pixelRatio;
  gl_PointSize = 2.0 * radii.x + 1.0;
  fill = colors;
}`;

const fs = `#version 300 es
precision highp float;
flat in vec4 fill;
flat in vec2 radii;
out vec4 color;

void main() {
  float radius = length(gl_PointCoord - 0.5) * (2.0 * radii.x + 1.0);
  float outer = clamp(radii.x - radius + 0.5, 0.0, 1.0);
  float inner = clamp(radii.y - radius + 0.5, 0.0, 1.0);
  color = vec4(mix(sprite.outlineColor, fill.rgb, inner / max(outer, 1e-3)), fill.a * outer);
}`;

/** Round markers as `GL_POINTS`, which software WebGL draws over twenty times faster than ScatterplotLayer's quads. */
export class SpriteLayer extends Layer<SpriteProps> {
  static override layerName = 'SpriteLayer';
  declare state: { model: Model; buffers: Buffer[] };

  override initializeState(): void {
    const model = new Model(this.context.device, {
      id: this.props.id,
      vs,
      fs,
      modules: [uniforms],
      // deck.gl offers every layer the values of modules that this one does not use.
      disableWarnings: true,
      topology: 'point-list',
      bufferLayout: [
        { name: 'shapes', format: 'float32x4' },
        { name: 'colors', format: 'unorm8x4' },
      ],
    });
    this.setState({ model, buffers: [] });
  }

  override updateState({ props, oldProps }: UpdateParameters<this>): void {
    if (props.markers === oldProps.markers) return;
    this.setNeedsRedraw();
    if (props.markers.length === 0) return;
    const { model, buffers } = this.state;
    const [shapes, colors] = [props.markers.shapes, props.markers.colors].map((data) =>
      this.context.device.createBuffer({ data }),
    );
    model.setAttributes({ shapes, colors });
    model.setVertexCount(props.markers.length);
    for (const buffer of buffers) buffer.destroy();
    this.setState({ buffers: [shapes, colors] });
  }

  override draw(): void {
    if (this.props.markers.length === 0) return;
    const { viewport, renderPass, device } = this.context;
    const channel = (shift: number) => ((this.props.outlineColor >> shift) & 0xff) / 255;
    const sprite: Uniforms = {
      outlineColor: [channel(0), channel(8), channel(16)],
      pixelRatio: device.getDefaultCanvasContext().cssToDeviceRatio(),
      toClipSpace: [(2 * viewport.scale) / viewport.width, (2 * viewport.scale) / viewport.height],
    };
    this.state.model.shaderInputs.setProps({ sprite });
    this.state.model.draw(renderPass);
  }

  override finalizeState(): void {
    super.finalizeState(this.context);
    for (const buffer of this.state.buffers) buffer.destroy();
  }
}
