#include "go_asm.h"
#include "textflag.h"

// A product is kept from overflow by moving its exponent to a counter, which leaves it between 1 and 2.
#define ONE $0x3FF0000000000000
#define FRACTION $0x000FFFFFFFFFFFFF

// The places of the entries in an entryLanes.
#define XX 0
#define XY 32
#define YY 64

// An entry is q = S + A·d, where d follows d ← (product − S) + B·d and is q's derivative in A. Its derivative in B
// is A·w, where w ← d + B·w. Y0–Y2 hold the d of xx, xy and yy, Y3–Y5 their w, and Y15 ones.

// ENTRY sets q from d.
#define ENTRY(at, d, q) \
	VMOVUPD     (pairSums_s+at)(DI), q \
	VFMADD231PD (pairSums_a+at)(DI), d, q

// BEGIN_DAY leaves the entries in Y6–Y8, and the day's products in Y9–Y11.
#define BEGIN_DAY \
	ENTRY(XX, Y0, Y6)          \
	ENTRY(XY, Y1, Y7)          \
	ENTRY(YY, Y2, Y8)          \
	VMOVUPD pairDay_x(SI), Y9  \
	VMOVUPD pairDay_y(SI), Y11 \
	VMULPD  Y9, Y11, Y10       \
	VMULPD  Y9, Y9, Y9         \
	VMULPD  Y11, Y11, Y11

// INVERT takes in the determinant in Y12, and leaves its inverse there. It uses Y13 and Y14.
#define INVERT \
	VMINPD  pairSums_least(DI), Y12, Y13    \
	VMOVUPD Y13, pairSums_least(DI)         \
	VMULPD  pairSums_mantissa(DI), Y12, Y13 \
	VPSRLQ  $52, Y13, Y14                   \
	VPADDQ  pairSums_exponent(DI), Y14, Y14 \
	VMOVDQU Y14, pairSums_exponent(DI)      \
	VANDPD  (SP), Y13, Y13                  \
	VORPD   Y15, Y13, Y13                   \
	VMOVUPD Y13, pairSums_mantissa(DI)      \
	VDIVPD  Y12, Y15, Y12

// FORM takes in the quadratic form, which is Y13·Y12, and leaves 1 − form in Y13. It uses Y14.
#define FORM \
	VMULPD  Y12, Y13, Y13                \
	VADDPD  pairSums_forms(DI), Y13, Y14 \
	VMOVUPD Y14, pairSums_forms(DI)      \
	VSUBPD  Y13, Y15, Y13

// STEP takes in the cost's slope in one entry, and moves the entry on. It uses Y14.
#define STEP(at, slope, product, d, w) \
	VMOVUPD     (pairSums_byA+at)(DI), Y14            \
	VFMADD231PD slope, d, Y14                         \
	VMOVUPD     Y14, (pairSums_byA+at)(DI)            \
	VMOVUPD     (pairSums_byB+at)(DI), Y14            \
	VFMADD231PD slope, w, Y14                         \
	VMOVUPD     Y14, (pairSums_byB+at)(DI)            \
	VSUBPD      (pairSums_s+at)(DI), product, product \
	VFMADD132PD (pairSums_b+at)(DI), d, w             \
	VFMADD132PD (pairSums_b+at)(DI), product, d

// END_DAY has the slopes of xx in Y8, of xy in Y7 and of yy in Y6.
#define END_DAY \
	STEP(XX, Y8, Y9, Y0, Y3)  \
	STEP(XY, Y7, Y10, Y1, Y4) \
	STEP(YY, Y6, Y11, Y2, Y5) \
	ADDQ $pairDay__size, SI   \
	DECQ CX

// func vectorPairSums(sums *pairSums, days []pairDay, correlation bool)
TEXT ·vectorPairSums(SB), NOSPLIT, $64-33
	MOVQ sums+0(FP), DI
	MOVQ days_base+8(FP), SI
	MOVQ days_len+16(FP), CX
	VZEROALL
	MOVQ         FRACTION, AX
	VMOVQ        AX, X15
	VPBROADCASTQ X15, Y15
	VMOVDQU      Y15, (SP)
	MOVQ         ONE, AX
	VMOVQ        AX, X15
	VPBROADCASTQ X15, Y15
	CMPB         correlation+32(FP), $0
	JNE          correlations

covariances:
	BEGIN_DAY
	VMULPD       Y6, Y8, Y12
	VFNMADD231PD Y7, Y7, Y12  // hxx·hyy − hxy²
	INVERT
	VMULPD       Y8, Y9, Y13
	VFMADD231PD  Y6, Y11, Y13
	VADDPD       Y7, Y7, Y14
	VFNMADD231PD Y14, Y10, Y13 // hyy·xx + hxx·yy − 2·hxy·xy
	FORM
	VFMADD213PD  Y11, Y13, Y8  // hyy·(1 − form) + yy
	VFMADD213PD  Y10, Y13, Y7
	VFMADD213PD  Y9, Y13, Y6
	VMULPD       Y12, Y8, Y8
	VMULPD       Y12, Y7, Y7
	VMULPD       Y12, Y6, Y6
	END_DAY
	JNZ          covariances
	VZEROUPPER
	RET

correlations:
	BEGIN_DAY
	VMULPD       Y6, Y8, Y12
	VSQRTPD      Y12, Y12
	VDIVPD       Y12, Y15, Y12
	VMOVUPD      Y12, 32(SP)   // the scale
	VMULPD       Y12, Y7, Y7   // the correlation r
	VMOVAPD      Y15, Y12
	VFNMADD231PD Y7, Y7, Y12   // 1 − r²
	INVERT
	VADDPD       Y9, Y11, Y13
	VADDPD       Y7, Y7, Y14
	VFNMADD231PD Y14, Y10, Y13 // xx + yy − 2·r·xy
	FORM
	VFMADD213PD  Y10, Y7, Y13  // r·(1 − form) + xy
	VMULPD       32(SP), Y12, Y12
	VMULPD       32(SP), Y7, Y14
	VMULPD       Y12, Y13, Y7
	VMULPD       Y7, Y14, Y14  // the diagonal entries act only through the scale
	VMULPD       Y14, Y8, Y8
	VMULPD       Y14, Y6, Y6
	END_DAY
	JNZ          correlations
	VZEROUPPER
	RET

// func vectorGARCHSums(sums *garchSums, x []float64)
TEXT ·vectorGARCHSums(SB), NOSPLIT, $0-32
	MOVQ sums+0(FP), DI
	MOVQ x_base+8(FP), SI
	MOVQ x_len+16(FP), CX
	VZEROALL                              // X7 sums z², X8 the exponents, and Y9 the derivatives
	VBROADCASTSD garchSums_mean(DI), Y0
	VBROADCASTSD garchSums_omega(DI), Y1
	VBROADCASTSD garchSums_a(DI), Y2
	VBROADCASTSD garchSums_b(DI), Y3
	VBROADCASTSD garchSums_start(DI), Y4  // h, in every lane
	VMOVUPD      garchSums_hBy(DI), Y5
	MOVQ         FRACTION, AX
	VMOVQ        AX, X14
	MOVQ         ONE, AX
	VMOVQ        AX, X15
	VPBROADCASTQ X15, Y15
	VMOVAPD      X15, X6                  // the mantissa of the product of the h

day:
	VBROADCASTSD (SI), Y10
	VSUBPD       Y0, Y10, Y10                // e
	VMULPD       Y10, Y10, Y11               // e²
	VDIVPD       Y4, Y15, Y12                // 1/h
	VMULSD       X4, X6, X6
	VPSRLQ       $52, X6, X13
	VPADDQ       X13, X8, X8
	VANDPD       X14, X6, X6
	VORPD        X15, X6, X6
	VUNPCKLPD    X10, X11, X13
	VFMADD231PD  X12, X13, X7                // z², and beside it e/h
	VMOVAPD      Y15, Y13
	VFNMADD231PD Y11, Y12, Y13
	VMULPD       Y12, Y13, Y13               // the cost's slope in h: (1 − z²)/h
	VFMADD231PD  Y13, Y5, Y9
	VBLENDPD     $2, Y15, Y10, Y10
	VBLENDPD     $4, Y11, Y10, Y10
	VBLENDPD     $8, Y4, Y10, Y10            // e, 1, e² and h
	VFMADD213PD  Y10, Y3, Y5
	VFMADD213PD  Y1, Y2, Y11
	VFMADD213PD  Y11, Y3, Y4                 // ω + a·e² + b·h
	ADDQ         $8, SI
	DECQ         CX
	JNZ          day

	VMOVUPD Y9, garchSums_by(DI)
	VMOVLPD X7, garchSums_squares(DI)
	VMOVHPD X7, garchSums_residuals(DI)
	VMOVLPD X6, garchSums_mantissa(DI)
	VMOVQ   X8, garchSums_exponent(DI)
	VZEROUPPER
	RET
