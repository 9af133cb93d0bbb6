using System.Runtime.CompilerServices;

namespace Inventory.Models;

/// <summary>
/// The ranges that inputs must lie in. Each gives the fix for a value outside it, or null, so that the library can name
/// a parameter and the command a column.
/// </summary>
internal static class RangeFix
{
    // Products of a few inputs and their squares must stay inside the range of a double.
    private const double Largest = 1e30;
    private const double Smallest = 1e-30;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string? Finite(double value) =>
        Math.Abs(value) <= Largest ? null : "give a finite number, at most 1e30 in size";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string? NonNegative(double value) => Finite(value) ?? (value >= 0 ? null : "give 0 or more");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string? Positive(double value) => Finite(value) ?? value switch
    {
        <= 0 => "give a number above 0",
        < Smallest => "choose units in which it is at least 1e-30",
        _ => null,
    };

    public static string? Fraction(double value) =>
        value is > 0 and < 1 ? null : "give a fraction above 0 and below 1, such as 0.95";
}
