;; The network's arithmetic, eight products at a time. It is all integers, so every machine gets the same result.
(module
  (memory (export "memory") 256)

  ;; The sum of the products of two rows of 16-bit numbers, each a multiple of 64 bytes long.
  (func $dot (export "dot") (param $a i32) (param $b i32) (param $bytes i32) (result i32)
    (local $sum v128) (local $end i32)
    (local.set $end (i32.add (local.get $a) (local.get $bytes)))
    (loop $next
      (local.set $sum
        (i32x4.add (local.get $sum)
          (i32x4.add
            (i32x4.add
              (i32x4.dot_i16x8_s (v128.load (local.get $a)) (v128.load (local.get $b)))
              (i32x4.dot_i16x8_s (v128.load offset=16 (local.get $a)) (v128.load offset=16 (local.get $b))))
            (i32x4.add
              (i32x4.dot_i16x8_s (v128.load offset=32 (local.get $a)) (v128.load offset=32 (local.get $b)))
              (i32x4.dot_i16x8_s (v128.load offset=48 (local.get $a)) (v128.load offset=48 (local.get $b)))))))
      (local.set $b (i32.add (local.get $b) (i32.const 64)))
      (br_if $next (i32.lt_u (local.tee $a (i32.add (local.get $a) (i32.const 64))) (local.get $end))))
    (i32.add
      (i32.add (i32x4.extract_lane 0 (local.get $sum)) (i32x4.extract_lane 1 (local.get $sum)))
      (i32.add (i32x4.extract_lane 2 (local.get $sum)) (i32x4.extract_lane 3 (local.get $sum)))))

  ;; One layer, sixteen outputs at a time. For each pair of inputs, the weights have both of each of those outputs. The
  ;; sums are shifted, and kept between 0 and 32,767.
  (func (export "layer")
    (param $input i32) (param $inputs i32) (param $weights i32) (param $biases i32) (param $output i32) (param $outputs i32)
    (local $a v128) (local $b v128) (local $c v128) (local $d v128) (local $pair v128) (local $at i32) (local $end i32)
    (local.set $end (i32.add (local.get $input) (i32.shl (local.get $inputs) (i32.const 1))))
    (loop $sixteen
      (local.set $a (v128.load (local.get $biases)))
      (local.set $b (v128.load offset=16 (local.get $biases)))
      (local.set $c (v128.load offset=32 (local.get $biases)))
      (local.set $d (v128.load offset=48 (local.get $biases)))
      (local.set $at (local.get $input))
      (loop $pairs
        (local.set $pair (v128.load32_splat (local.get $at)))
        (local.set $a (i32x4.add (local.get $a) (i32x4.dot_i16x8_s (local.get $pair) (v128.load (local.get $weights)))))
        (local.set $b (i32x4.add (local.get $b) (i32x4.dot_i16x8_s (local.get $pair) (v128.load offset=16 (local.get $weights)))))
        (local.set $c (i32x4.add (local.get $c) (i32x4.dot_i16x8_s (local.get $pair) (v128.load offset=32 (local.get $weights)))))
        (local.set $d (i32x4.add (local.get $d) (i32x4.dot_i16x8_s (local.get $pair) (v128.load offset=48 (local.get $weights)))))
        (local.set $weights (i32.add (local.get $weights) (i32.const 64)))
        (br_if $pairs (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 4))) (local.get $end))))
      (v128.store (local.get $output)
        (i16x8.max_s (v128.const i32x4 0 0 0 0)
          (i16x8.narrow_i32x4_s (i32x4.shr_s (local.get $a) (i32.const 10)) (i32x4.shr_s (local.get $b) (i32.const 10)))))
      (v128.store offset=16 (local.get $output)
        (i16x8.max_s (v128.const i32x4 0 0 0 0)
          (i16x8.narrow_i32x4_s (i32x4.shr_s (local.get $c) (i32.const 10)) (i32x4.shr_s (local.get $d) (i32.const 10)))))
      (local.set $biases (i32.add (local.get $biases) (i32.const 64)))
      (local.set $output (i32.add (local.get $output) (i32.const 32)))
      (br_if $sixteen (local.tee $outputs (i32.sub (local.get $outputs) (i32.const 16)))))))
