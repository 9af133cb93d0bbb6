using Inventory.Models.Estimation;

namespace Inventory.Models.Planning;

/// <summary>What the mean and variance of a history leave out: its gaps, its spikes and its trend.</summary>
/// <param name="Sales">The number of periods with any demand.</param>
/// <param name="Largest">The largest demand of a period.</param>
/// <param name="Kurtosis">3 for Normal demand; 0 for a constant history.</param>
/// <param name="Slope">Of the least-squares line, per period.</param>
internal readonly record struct SalesShape(int Sales, double Largest, double Kurtosis, double Slope)
{
    public static SalesShape Of(ReadOnlySpan<double> values, SeriesSums sums)
    {
        int sales = 0;
        double largest = 0;
        double fourthPowers = 0;
        double timeProducts = 0;
        double middleTime = (values.Length - 1) / 2.0;
        for (int time = 0; time < values.Length; time++)
        {
            sales += values[time] > 0 ? 1 : 0;
            largest = Math.Max(largest, values[time]);
            double deviation = values[time] - sums.Mean;
            double square = deviation * deviation;
            fourthPowers += square * square;
            timeProducts += deviation * (time - middleTime);
        }

        double n = values.Length;
        double kurtosis = sums.Squares > 0 ? n * fourthPowers / (sums.Squares * sums.Squares) : 0;
        double slope = 12 * timeProducts / (n * ((n * n) - 1));
        return new(sales, largest, kurtosis, slope);
    }
}
