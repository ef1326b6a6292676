' SHIMSTEP's cubic by Cardano's formulas in LibreOffice Basic, for the default laws and t = 3. It checks no input.
Option Explicit

Function ShimStep(sumTol As Double, closingTol As Double, sizingError As Double, shimTol As Double) As Double
    Dim p As Double, q As Double, radius As Double, cosine As Double
    p = (sizingError * sizingError - shimTol * shimTol - closingTol * closingTol) / 3
    q = sumTol * shimTol * shimTol / 3
    If p * p * p / 27 + q * q / 4 >= 0 Then Exit Function
    radius = Sqr(-p / 3)
    cosine = -q / (2 * radius * radius * radius)
    ShimStep = 2 * radius * Cos((Pi / 2 - Atn(cosine / Sqr(1 - cosine * cosine))) / 3)
End Function

' Writes the quickest time in ms, and the sum of the steps, to the file named in BENCH_RESULT.
Sub Main
    Dim calls As Long, attempt As Long, index As Long, start As Long, elapsed As Long, quickest As Long
    Dim total As Double, file As Integer
    calls = CLng(Environ("BENCH_CALLS"))
    For attempt = 1 To CLng(Environ("BENCH_RUNS"))
        total = 0
        start = GetSystemTicks()
        For index = 0 To calls - 1
            total = total + ShimStep(1 + index / calls, 0.25, 0.06, 0.01)
        Next index
        elapsed = GetSystemTicks() - start
        If attempt = 1 Or elapsed < quickest Then quickest = elapsed
    Next attempt
    file = FreeFile
    Open Environ("BENCH_RESULT") For Output As #file
    Print #file, Str(quickest) & Str(total)
    Close #file
    StarDesktop.terminate()
End Sub
