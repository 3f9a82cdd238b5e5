\ The least size of a 2-metric generator; vertices 8, edges 12.
\ Each row holds the vertices that tell one pair apart.
\ Each variable's vertex, as JSON strings to be joined:
\ x1 "1"
\ x2 "2"
\ x3 "3"
\ x4 "4"
\ x5 "5"
\ x6 "6"
\ x7 "7"
\ x8 "8"
Minimize
 total: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8
Subject To
 r1: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 >= 2
 r2: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 >= 2
 r3: x1 + x4 + x5 + x8 >= 2
 r4: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 >= 2
 r5: x1 + x3 + x6 + x8 >= 2
 r6: x1 + x2 + x7 + x8 >= 2
 r7: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 >= 2
 r8: x2 + x3 + x6 + x7 >= 2
 r9: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 >= 2
 r10: x2 + x4 + x5 + x7 >= 2
 r11: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 >= 2
 r12: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 >= 2
 r13: x1 + x2 + x7 + x8 >= 2
 r14: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 >= 2
 r15: x3 + x4 + x5 + x6 >= 2
 r16: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 >= 2
 r17: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 >= 2
 r18: x1 + x3 + x6 + x8 >= 2
 r19: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 >= 2
 r20: x3 + x4 + x5 + x6 >= 2
 r21: x2 + x4 + x5 + x7 >= 2
 r22: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 >= 2
 r23: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 >= 2
 r24: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 >= 2
 r25: x1 + x4 + x5 + x8 >= 2
 r26: x2 + x3 + x6 + x7 >= 2
 r27: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 >= 2
 r28: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 >= 2
Binary
 x1 x2 x3 x4 x5 x6 x7 x8
End
