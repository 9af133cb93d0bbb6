using System.Globalization;

namespace Inventory.Workbook.Tables;

internal static class NumberFormat
{
    /// <summary>Five significant digits of the largest value, less the decimals that no value needs.</summary>
    public static int DecimalsFor(IEnumerable<double> values)
    {
        double[] finite = [.. values.Where(double.IsFinite)];
        double largest = finite.Select(Math.Abs).DefaultIfEmpty(0).Max();
        int decimals = largest == 0 ? 0 : Math.Clamp(4 - (int)Math.Floor(Math.Log10(largest)), largest < 1e5 ? 1 : 0, 9);
        decimals = largest is >= 0.01 and < 1 ? 4 : decimals;
        while (decimals > 0 && finite.All(value => Math.Abs(value - Math.Round(value, decimals - 1)) <= 1e-11 * largest))
        {
            decimals--;
        }

        return decimals;
    }

    public static string Show(double value, int decimals)
    {
        // Rounding noise of either sign must print alike on every machine.
        double settled = double.Parse(value.ToString("G12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        string size = double.IsInfinity(value) ? "∞" : Math.Abs(settled).ToString($"F{decimals}", CultureInfo.InvariantCulture);
        return value < 0 && size.Any(digit => digit is not ('0' or '.')) ? "−" + size : size;
    }
}
