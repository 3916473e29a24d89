//go:build gc && !purego && !tinygo

#include "go_asm.h"
#include "textflag.h"

// Predicates of VCMPPD. Each is false for NaN.
#define EQUAL $0x00
#define UNEQUAL $0x0C
#define AT_MOST $0x12
#define AT_LEAST $0x1D

DATA masks<>+0(SB)/8, $0x7FFFFFFFFFFFFFFF // all but the sign
DATA masks<>+8(SB)/8, $1                  // the last bit
GLOBL masks<>(SB), RODATA|NOPTR, $16

// EVEN is exact2.Even. It leaves its result in larger.
#define EVEN(larger, smaller) \
	VXORPD  larger, smaller, smaller \
	VANDPD  Y14, smaller, smaller    \
	VANDNPD larger, smaller, larger

// START loads what both loops need.
#define START \
	VBROADCASTSD vectorTerms_hi(DX), Y6        \
	VBROADCASTSD vectorTerms_loLarger(DX), Y7  \
	VBROADCASTSD vectorTerms_loSmaller(DX), Y8 \
	VBROADCASTSD vectorTerms_least(DX), Y9     \
	VBROADCASTSD vectorTerms_greatest(DX), Y10 \
	VBROADCASTSD masks<>+8(SB), Y14            \
	ANDQ         $-4, CX                       \
	XORQ         AX, AX

// func probeVectors() int32
TEXT ·probeVectors(SB), NOSPLIT, $0-4
	MOVL $-1, ret+0(FP)
	MOVL $1, AX
	XORL CX, CX
	CPUID
	NOTL CX
	TESTL $(1<<12 | 1<<27 | 1<<28), CX // FMA, OSXSAVE, AVX
	JNZ  end
	XORL CX, CX
	XGETBV
	NOTL AX
	TESTL $6, AX                       // the system saves the registers
	JNZ  end
	MOVL $1, ret+0(FP)

end:
	RET

// func scaleVectors(dst, src []float64, terms *vectorTerms) (done int)
// It is exact2.Number.Times, up to a number that is neither within the limits nor zero.
TEXT ·scaleVectors(SB), NOSPLIT, $0-64
	MOVQ         dst_base+0(FP), DI
	MOVQ         src_base+24(FP), SI
	MOVQ         src_len+32(FP), CX
	MOVQ         terms+48(FP), DX
	VBROADCASTSD masks<>+0(SB), Y11
	VXORPD       Y12, Y12, Y12
	START
	JMP          next

loop:
	VMOVUPD     (SI)(AX*8), Y0
	VMULPD      Y7, Y0, Y1
	VMULPD      Y8, Y0, Y2
	VFMADD231PD Y6, Y0, Y1           // y from above
	VFMADD231PD Y6, Y0, Y2           // and from below
	VANDPD      Y11, Y0, Y3
	VCMPPD      AT_LEAST, Y9, Y3, Y4
	VCMPPD      EQUAL, Y1, Y2, Y5    // false at a tie; an infinity that passes is the right answer
	VANDPD      Y4, Y5, Y5
	VMOVMSKPD   Y5, BX
	CMPL        BX, $15
	JNE         tiesAndZeros

store:
	VMOVUPD Y1, (DI)(AX*8)
	ADDQ    $4, AX

next:
	CMPQ AX, CX
	JLT  loop

end:
	VZEROUPPER
	MOVQ AX, done+56(FP)
	RET

tiesAndZeros:
	EVEN(Y1, Y2)
	VCMPPD    AT_MOST, Y10, Y3, Y3
	VANDPD    Y3, Y4, Y4
	VCMPPD    EQUAL, Y12, Y0, Y3
	VMULPD    Y6, Y0, Y0           // a zero with the right sign
	VBLENDVPD Y3, Y0, Y1, Y1
	VORPD     Y3, Y4, Y4
	VMOVMSKPD Y4, BX
	CMPL      BX, $15
	JEQ       store
	JMP       end

// func offsetVectors(dst, src []float64, terms *vectorTerms) (done int)
// It is formula.offsetAt, up to a number that is outside the limits or is the formula's zero.
TEXT ·offsetVectors(SB), NOSPLIT, $0-64
	MOVQ         dst_base+0(FP), DI
	MOVQ         src_base+24(FP), SI
	MOVQ         src_len+32(FP), CX
	MOVQ         terms+48(FP), DX
	VBROADCASTSD vectorTerms_zeroHi(DX), Y11
	VBROADCASTSD vectorTerms_zeroLo(DX), Y12
	START

loop:
	CMPQ        AX, CX
	JGE         end
	VMOVUPD     (SI)(AX*8), Y0
	VCMPPD      UNEQUAL, Y11, Y0, Y1
	VCMPPD      AT_LEAST, Y9, Y0, Y2
	VCMPPD      AT_MOST, Y10, Y0, Y3
	VANDPD      Y2, Y1, Y1
	VANDPD      Y3, Y1, Y1
	VMOVMSKPD   Y1, BX
	CMPL        BX, $15
	JNE         end
	VSUBPD      Y11, Y0, Y1          // difference.Hi
	VSUBPD      Y0, Y1, Y2           // the part of it that is from -zero
	VSUBPD      Y2, Y1, Y3
	VSUBPD      Y3, Y0, Y3
	VADDPD      Y11, Y2, Y2
	VSUBPD      Y2, Y3, Y3           // difference.Lo
	VSUBPD      Y12, Y3, Y3
	VMULPD      Y6, Y3, Y3           // low
	VMOVAPD     Y3, Y2
	VFMADD231PD Y7, Y1, Y2
	VFMADD231PD Y8, Y1, Y3
	VFMADD231PD Y6, Y1, Y2           // y from above
	VFMADD231PD Y6, Y1, Y3           // and from below
	EVEN(Y2, Y3)
	VMOVUPD     Y2, (DI)(AX*8)
	ADDQ        $4, AX
	JMP         loop

end:
	VZEROUPPER
	MOVQ AX, done+56(FP)
	RET
