# Rules for R8 and ProGuard, beside the general ones in reform-core.

# ProGuard takes a call of a VarHandle for a call of a missing method.
-dontwarn dev.reform.borrow.read.Bytes
-dontwarn dev.reform.borrow.rewrite.Latin1Lower
