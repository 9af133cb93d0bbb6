using System.Globalization;

namespace Inventory.Models;

/// <summary>Input checks whose messages name the value and the fix.</summary>
internal static class Require
{
    // Products of a few inputs and their squares must stay inside the range of a double.
    private const double Largest = 1e30;
    private const double Smallest = 1e-30;

    public static double Finite(double value, string name) =>
        Math.Abs(value) <= Largest ? value : throw Bad(name, value, "give a finite number, at most 1e30 in size");

    public static double NonNegative(double value, string name) =>
        Finite(value, name) >= 0 ? value : throw Bad(name, value, "give 0 or more");

    public static double Positive(double value, string name) => Finite(value, name) switch
    {
        <= 0 => throw Bad(name, value, "give a number above 0"),
        < Smallest => throw Bad(name, value, "choose units in which it is at least 1e-30"),
        _ => value,
    };

    public static double Fraction(double value, string name) =>
        value is > 0 and < 1 ? value : throw Bad(name, value, "give a fraction above 0 and below 1, such as 0.95");

    public static double Share(double value, string name) => value is >= 0 and <= 1 ? value : throw Bad(name, value, "give a share from 0 to 1");

    public static double Correlation(double value) =>
        Math.Abs(value) < 1 ? value : throw Bad("The autocorrelation", value, "a stationary series needs one strictly between -1 and 1");

    public static int AtLeast(int value, int least, string name) =>
        value >= least ? value : throw Bad(name, value, $"give {least} or more");

    public static ArgumentException Bad(string name, double value, string fix) =>
        new(string.Create(CultureInfo.InvariantCulture, $"{name} is {value}; {fix}."));
}
