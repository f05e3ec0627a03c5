import { compile } from 'watr';

/** In JavaScript, comparing a question with 10,000 vectors takes as long as embedding it. SIMD halves that. */
const KERNEL = `(module
  (memory (export "memory") 1)
  ;; One vector lies at 0 and the other right after it. Each takes $bytes, a multiple of 16.
  (func (export "dot") (param $bytes i32) (result f32) (local $at i32) (local $sums v128)
    (loop $next
      (local.set $sums (f32x4.add (local.get $sums) (f32x4.mul
        (v128.load (local.get $at))
        (v128.load (i32.add (local.get $at) (local.get $bytes))))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $bytes))))
    (f32.add
      (f32.add (f32x4.extract_lane 0 (local.get $sums)) (f32x4.extract_lane 1 (local.get $sums)))
      (f32.add (f32x4.extract_lane 2 (local.get $sums)) (f32x4.extract_lane 3 (local.get $sums))))))`;
const PAGE_BYTES = 65_536;
const LANES = 4;

const kernel = new WebAssembly.Instance(new WebAssembly.Module(compile(KERNEL).slice())).exports as {
  memory: WebAssembly.Memory;
  dot: (bytes: number) => number;
};

/** The dot product of `one` with each of the others. One of another length, which another model made, gives 0. */
export function dots(one: Float32Array, others: Float32Array[]): number[] {
  const length = Math.ceil(one.length / LANES) * LANES;
  const bytes = length * Float32Array.BYTES_PER_ELEMENT;
  const { memory } = kernel;
  const missing = 2 * bytes - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
  const both = new Float32Array(memory.buffer, 0, 2 * length).fill(0);
  both.set(one);
  return others.map((other) => {
    if (other.length !== one.length || length === 0) return 0;
    both.set(other, length);
    return kernel.dot(bytes);
  });
}

export const dot = (one: Float32Array, other: Float32Array): number => dots(one, [other])[0] ?? 0;
