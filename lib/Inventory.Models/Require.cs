using System.Globalization;
using System.Runtime.CompilerServices;

namespace Inventory.Models;

/// <summary>Input checks whose messages name the value and the fix. Each returns the value that it passed.</summary>
/// <remarks>The inlined ones run for every draw of a Monte Carlo study.</remarks>
internal static class Require
{
    // Products of a few inputs and their squares must stay inside the range of a double.
    private const double Largest = 1e30;
    private const double Smallest = 1e-30;

    /// <summary>Whether <see cref="Finite"/> would pass the value, for a caller with a message of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsFinite(double value) => Math.Abs(value) <= Largest;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Finite(double value, string name)
    {
        if (!IsFinite(value))
        {
            throw Bad(name, value, "give a finite number, at most 1e30 in size");
        }

        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double NonNegative(double value, string name)
    {
        if (Finite(value, name) < 0)
        {
            throw Bad(name, value, "give 0 or more");
        }

        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Positive(double value, string name)
    {
        if (Finite(value, name) <= 0)
        {
            throw Bad(name, value, "give a number above 0");
        }

        if (value < Smallest)
        {
            throw Bad(name, value, "choose units in which it is at least 1e-30");
        }

        return value;
    }

    public static double Fraction(double value, string name)
    {
        if (value is not (> 0 and < 1))
        {
            throw Bad(name, value, "give a fraction above 0 and below 1, such as 0.95");
        }

        return value;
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
}
