using System.Globalization;
using System.Runtime.CompilerServices;

namespace Inventory.Models;

/// <summary>Input checks whose messages name the value and the fix. Each returns the value that it passed.</summary>
/// <remarks>The inlined ones run for every draw of a Monte Carlo study.</remarks>
internal static class Require
{
    // The sum of two such counts still fits an int.
    private const double LargestCount = 1e9;

    /// <summary>Whether <see cref="Finite"/> would pass the value, for a caller with a message of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsFinite(double value) => RangeFix.Finite(value) is null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Finite(double value, string name) => Unless(RangeFix.Finite(value), value, name);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double NonNegative(double value, string name) => Unless(RangeFix.NonNegative(value), value, name);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Positive(double value, string name) => Unless(RangeFix.Positive(value), value, name);

    public static double Fraction(double value, string name) => Unless(RangeFix.Fraction(value), value, name);

    public static int Whole(double value, string name)
    {
        if (!double.IsInteger(value) || Math.Abs(value) > LargestCount)
        {
            throw Bad(name, value, "demand is in whole units, so give a whole number, at most 1e9 in size");
        }

        return (int)value;
    }

    public static double Share(double value, string name)
    {
        if (value is not (>= 0 and <= 1))
        {
            throw Bad(name, value, "give a share from 0 to 1");
        }

        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Correlation(double value)
    {
        if (value is not (> -1 and < 1))
        {
            throw Bad("The autocorrelation", value, "a stationary series needs one strictly between -1 and 1");
        }

        return value;
    }

    public static int AtLeast(int value, int least, string name)
    {
        if (value < least)
        {
            throw Bad(name, value, $"give {least} or more");
        }

        return value;
    }

    public static ArgumentException Bad(string name, double value, string fix) =>
        new(string.Create(CultureInfo.InvariantCulture, $"{name} is {value}; {fix}."));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Unless(string? fix, double value, string name) =>
        fix is null ? value : throw Bad(name, value, fix);
}
