namespace Inventory.Models.Estimation;

/// <summary>
/// The mean and the second moments of a series, for the estimators and the planner. All but the mean are of
/// deviations from it, so that a large mean costs no digits.
/// </summary>
/// <param name="Count">n, the number of values.</param>
/// <param name="Mean">Their mean.</param>
/// <param name="Squares">The sum of the squared deviations.</param>
/// <param name="LagProducts">The sum of each deviation times the one before.</param>
/// <param name="First">The first deviation.</param>
/// <param name="Last">The last deviation.</param>
internal readonly record struct SeriesSums(
    int Count, double Mean, double Squares, double LagProducts, double First, double Last)
{
    // A smaller share of the squares is rounding.
    private const double NegligibleShare = 1e-12;

    /// <summary>With the divisor n − 1.</summary>
    public double Variance => Squares / (Count - 1);

    /// <summary>At a lag of one period; 0 for a constant series.</summary>
    public double Autocorrelation => Squares > 0 ? LagProducts / Squares : 0;

    /// <summary>Totals the values from the first one, which suits a series that lies far from 0.</summary>
    public static SeriesSums Of(ReadOnlySpan<double> series) => Of(series, origin: series[0]);

    /// <summary>
    /// Totals the values from 0, so that the mean of whole sales is the one that a spreadsheet shows. A constant
    /// history still has no variance at all, however its total would round.
    /// </summary>
    public static SeriesSums OfSales(ReadOnlySpan<double> sales)
    {
        bool varies = sales.ContainsAnyExcept(sales[0]);
        return Of(sales, origin: varies ? 0 : sales[0]);
    }

    /// <summary>
    /// Least squares of each value on the one before, (5.15) to (5.18). NaN if the earlier values never vary.
    /// </summary>
    public (double Correlation, double CorrelationError, double Mean, double ShockVariance) Regression()
    {
        // x is the series without its last value, and y the series without its first.
        double pairs = Count - 1;
        double xMean = -Last / pairs;
        double yMean = -First / pairs;
        double xx = Squares - (Last * Last) - (pairs * xMean * xMean);
        double yy = Squares - (First * First) - (pairs * yMean * yMean);
        double xy = LagProducts - (pairs * xMean * yMean);

        double phi = xx > NegligibleShare * Squares ? xy / xx : double.NaN;
        double shockVariance = Math.Max(0, yy - (phi * xy)) / (Count - 3);
        double processMean = Mean + ((yMean - (phi * xMean)) / (1 - phi));
        return (phi, Math.Sqrt(shockVariance / xx), processMean, shockVariance);
    }

    /// <summary>
    /// Given φ, Prais and Winsten's regression on a constant: its mean, residual sum of squares, and the weight of
    /// that mean.
    /// </summary>
    public (double Mean, double Residual, double Weight) Whitened(double phi)
    {
        double weight = (1 - (phi * phi)) + ((Count - 1) * (1 - phi) * (1 - phi));
        double cross = phi * (1 - phi) * (First + Last);
        double innerSquares = Squares - (First * First) - (Last * Last);
        double squares = Squares - (2 * phi * LagProducts) + (phi * phi * innerSquares);
        double residual = Math.Max(0, squares - (cross * cross / weight));
        return (Mean + (cross / weight), residual, weight);
    }

    private static SeriesSums Of(ReadOnlySpan<double> series, double origin)
    {
        double total = 0;
        foreach (double value in series)
        {
            total += value - origin;
        }

        double mean = origin + (total / series.Length);
        double squares = 0;
        double lagProducts = 0;
        double previous = 0;
        foreach (double value in series)
        {
            double deviation = value - mean;
            squares += deviation * deviation;
            lagProducts += deviation * previous;
            previous = deviation;
        }

        return new(series.Length, mean, squares, lagProducts, series[0] - mean, series[^1] - mean);
    }
}
