import { Layer, type UpdateParameters } from '@deck.gl/core';
import type { Texture } from '@luma.gl/core';
import { Model } from '@luma.gl/engine';
import type { ShaderModule } from '@luma.gl/shadertools';
import type { Image } from './painter.ts';

type Uniforms = Record<'texelsInView' | 'firstTexel', [number, number]>;

const BLOCK = `
layout(std140) uniform rasterUniforms {
  vec2 texelsInView;
  vec2 firstTexel;
} raster;
`;

const uniforms = {
  name: 'raster',
  vs: BLOCK,
  uniformTypes: { texelsInView: 'vec2<f32>', firstTexel: 'vec2<f32>' },
} as const satisfies ShaderModule<Uniforms>;

// One triangle that covers the view.
const vs = `#version 300 es
out vec2 texel;

void main() {
  vec2 corner = vec2((gl_VertexID & 1) * 2, gl_VertexID & 2);
  texel = raster.firstTexel + corner * raster.texelsInView;
  gl_Position = vec4(2.0 * corner.x - 1.0, 1.0 - 2.0 * corner.y, 0.0, 1.0);
}`;

const fs = `#version 300 es
precision highp float;
uniform sampler2D image;
in vec2 texel;
out vec4 color;

void main() {
  color = texelFetch(image, ivec2(texel), 0);
}`;

/** An image over the whole view. BitmapLayer would make a new texture and its mipmaps for every frame. */
export class RasterLayer extends Layer<Image> {
  static override layerName = 'RasterLayer';
  declare state: { model: Model; texture?: Texture };

  override initializeState(): void {
    const options = { id: this.props.id, vs, fs, modules: [uniforms], vertexCount: 3, disableWarnings: true };
    this.setState({ model: new Model(this.context.device, options) });
  }

  override updateState({ props, oldProps }: UpdateParameters<this>): void {
    if (props.raster === oldProps.raster) return;
    const { pixels, columns: width, rows: height } = props.raster;
    let { texture } = this.state;
    if (texture?.width !== width || texture.height !== height) {
      texture?.destroy();
      texture = this.context.device.createTexture({ width, height, format: 'rgba8unorm' });
      this.state.model.setBindings({ image: texture });
    }
    texture.writeData(new Uint8Array(pixels.buffer));
    this.setState({ texture });
  }

  override draw(): void {
    const { viewport, renderPass } = this.context;
    const { side } = this.props.raster;
    const [left, top] = this.props.corner;
    const raster: Uniforms = {
      texelsInView: [viewport.width / side, viewport.height / side],
      firstTexel: [-left / side, -top / side],
    };
    this.state.model.shaderInputs.setProps({ raster });
    this.state.model.draw(renderPass);
  }

  override finalizeState(): void {
    super.finalizeState(this.context);
    this.state.texture?.destroy();
  }
}
