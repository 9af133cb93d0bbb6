using System.Globalization;

namespace Inventory.Workbook.Display;

/// <summary>How a table prints its numbers.</summary>
internal static class NumberFormat
{
    private const int SignificantDigits = 5;
    private const int MostDecimals = 9;
    private const int DecimalsOfAFraction = 4;
    private const double SmallestFraction = 0.01;
    private const double WholeNumbersFrom = 1e5;
    private const double RoundingNoise = 1e-11;

    /// <summary>Five significant digits of the largest value, less the decimals that no value needs.</summary>
    public static int DecimalsFor(IEnumerable<double> values)
    {
        double[] finite = [.. values.Where(double.IsFinite)];
        double largest = finite.Select(Math.Abs).DefaultIfEmpty(0).Max();
        bool Suffice(int decimals) =>
            finite.All(value => Math.Abs(value - Math.Round(value, decimals)) <= RoundingNoise * largest);

        int decimals = DecimalsAtSize(largest);
        while (decimals > 0 && Suffice(decimals - 1))
        {
            decimals--;
        }

        return decimals;
    }

    public static string Show(double value, int decimals)
    {
        // Rounding noise of either sign must print alike on every machine.
        double settled = Rounded(value, "G12");
        string size = double.IsInfinity(value)
            ? "∞"
            : Math.Abs(settled).ToString($"F{decimals}", CultureInfo.InvariantCulture);
        bool showsAsZero = size.All(digit => digit is '0' or '.');
        return value < 0 && !showsAsZero ? "−" + size : size;
    }

    /// <summary>The value that is left after printing in a format such as G7.</summary>
    public static double Rounded(double value, string format) =>
        double.Parse(value.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static int DecimalsAtSize(double largest)
    {
        if (largest == 0)
        {
            return 0;
        }

        if (largest is >= SmallestFraction and < 1)
        {
            return DecimalsOfAFraction;
        }

        int wholeDigits = 1 + (int)Math.Floor(Math.Log10(largest));
        int fewest = largest < WholeNumbersFrom ? 1 : 0;
        return Math.Clamp(SignificantDigits - wholeDigits, fewest, MostDecimals);
    }
}
