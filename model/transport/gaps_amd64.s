#include "textflag.h"

// func vectorSquaredGaps(y, a, b, c, d *float64, n int, sums *[4]float64)
TEXT ·vectorSquaredGaps(SB), NOSPLIT, $0-56
	MOVQ   y+0(FP), SI
	MOVQ   a+8(FP), R8
	MOVQ   b+16(FP), R9
	MOVQ   c+24(FP), R10
	MOVQ   d+32(FP), R11
	MOVQ   n+40(FP), CX
	MOVQ   sums+48(FP), DI
	XORQ   AX, AX
	VXORPD Y0, Y0, Y0
	VXORPD Y1, Y1, Y1
	VXORPD Y2, Y2, Y2
	VXORPD Y3, Y3, Y3

loop:
	VMOVUPD     (SI)(AX*8), Y4
	VSUBPD      (R8)(AX*8), Y4, Y5
	VSUBPD      (R9)(AX*8), Y4, Y6
	VSUBPD      (R10)(AX*8), Y4, Y7
	VSUBPD      (R11)(AX*8), Y4, Y8
	VFMADD231PD Y5, Y5, Y0
	VFMADD231PD Y6, Y6, Y1
	VFMADD231PD Y7, Y7, Y2
	VFMADD231PD Y8, Y8, Y3
	ADDQ        $4, AX
	CMPQ        AX, CX
	JLT         loop

	// Fold each accumulator's four lanes into its own lane of the result.
	VHADDPD    Y1, Y0, Y0
	VHADDPD    Y3, Y2, Y2
	VPERM2F128 $0x20, Y2, Y0, Y1
	VPERM2F128 $0x31, Y2, Y0, Y3
	VADDPD     Y1, Y3, Y0
	VMOVUPD    Y0, (DI)
	VZEROUPPER
	RET
