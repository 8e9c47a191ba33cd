#include "textflag.h"

// GAPS adds the squared gaps between four values of a slice and Y8 and Y9.
#define GAPS(slice, first, second) \
	VMOVUPD     (slice)(AX*8), Y10 \
	VSUBPD      Y10, Y8, Y11       \
	VSUBPD      Y10, Y9, Y12       \
	VFMADD231PD Y11, Y11, first    \
	VFMADD231PD Y12, Y12, second

// FOLD stores the totals of four accumulators' lanes.
#define FOLD(p, q, r, s, offset) \
	VHADDPD    q, p, p        \
	VHADDPD    s, r, r        \
	VPERM2F128 $0x20, r, p, q \
	VPERM2F128 $0x31, r, p, s \
	VADDPD     q, s, p        \
	VMOVUPD    p, offset(DI)

// func vectorSquaredGaps(b *block, n int, sums *[8]float64)
TEXT ·vectorSquaredGaps(SB), NOSPLIT, $0-24
	MOVQ b+0(FP), BX
	MOVQ n+8(FP), CX
	MOVQ sums+16(FP), DI
	MOVQ 0(BX), SI        // a slice's header is 24 bytes
	MOVQ 24(BX), DX
	MOVQ 48(BX), R8
	MOVQ 72(BX), R9
	MOVQ 96(BX), R10
	MOVQ 120(BX), R11
	XORQ AX, AX
	VZEROALL

loop:
	VMOVUPD (SI)(AX*8), Y8
	VMOVUPD (DX)(AX*8), Y9
	GAPS(R8, Y0, Y4)
	GAPS(R9, Y1, Y5)
	GAPS(R10, Y2, Y6)
	GAPS(R11, Y3, Y7)
	ADDQ    $4, AX
	CMPQ    AX, CX
	JLT     loop

	FOLD(Y0, Y1, Y2, Y3, 0)
	FOLD(Y4, Y5, Y6, Y7, 32)
	VZEROUPPER
	RET

// WIDE_GAPS is GAPS for eight values, against Z8 and Z9.
#define WIDE_GAPS(slice, first, second) \
	VMOVUPD     (slice)(AX*8), Z10 \
	VSUBPD      Z10, Z8, Z11       \
	VSUBPD      Z10, Z9, Z12       \
	VFMADD231PD Z11, Z11, first    \
	VFMADD231PD Z12, Z12, second

// HALVE adds an accumulator's upper four lanes to its lower four.
#define HALVE(wide, lower) \
	VEXTRACTF64X4 $1, wide, Y8 \
	VADDPD        Y8, lower, lower

// func wideSquaredGaps(b *block, n int, sums *[8]float64)
TEXT ·wideSquaredGaps(SB), NOSPLIT, $0-24
	MOVQ b+0(FP), BX
	MOVQ n+8(FP), CX
	MOVQ sums+16(FP), DI
	MOVQ 0(BX), SI
	MOVQ 24(BX), DX
	MOVQ 48(BX), R8
	MOVQ 72(BX), R9
	MOVQ 96(BX), R10
	MOVQ 120(BX), R11
	XORQ AX, AX
	VZEROALL

loop:
	VMOVUPD (SI)(AX*8), Z8
	VMOVUPD (DX)(AX*8), Z9
	WIDE_GAPS(R8, Z0, Z4)
	WIDE_GAPS(R9, Z1, Z5)
	WIDE_GAPS(R10, Z2, Z6)
	WIDE_GAPS(R11, Z3, Z7)
	ADDQ    $8, AX
	CMPQ    AX, CX
	JLT     loop

	HALVE(Z0, Y0)
	HALVE(Z1, Y1)
	HALVE(Z2, Y2)
	HALVE(Z3, Y3)
	HALVE(Z4, Y4)
	HALVE(Z5, Y5)
	HALVE(Z6, Y6)
	HALVE(Z7, Y7)
	FOLD(Y0, Y1, Y2, Y3, 0)
	FOLD(Y4, Y5, Y6, Y7, 32)
	VZEROUPPER
	RET
