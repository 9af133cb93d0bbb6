namespace Inventory.Models.Estimation;

/// <summary>All that the estimators need of a series. The sums are of deviations from its mean, so that a large mean costs no digits.</summary>
internal readonly record struct SeriesSums(int Count, double Mean, double Squares, double LagProducts, double First, double Last)
{
    public static SeriesSums Of(ReadOnlySpan<double> series)
    {
        double total = 0, squares = 0, products = 0, previous = 0;
        foreach (double value in series)
        {
            total += value - series[0];
        }

        double mean = series[0] + (total / series.Length);
        foreach (double value in series)
        {
            double deviation = value - mean;
            (squares, products, previous) = (squares + (deviation * deviation), products + (deviation * previous), deviation);
        }

        return new(series.Length, mean, squares, products, series[0] - mean, series[^1] - mean);
    }

    /// <summary>Least squares of each value on the one before, (5.15) to (5.18). NaN if the earlier values never vary.</summary>
    public (double Correlation, double CorrelationError, double Mean, double ShockVariance) Regression()
    {
        double pairs = Count - 1, before = -Last / pairs, after = -First / pairs;
        double xx = Squares - (Last * Last) - (pairs * before * before), yy = Squares - (First * First) - (pairs * after * after);
        double xy = LagProducts - (pairs * before * after), phi = xx > 1e-12 * Squares ? xy / xx : double.NaN;
        double shock = Math.Max(0, yy - (phi * xy)) / (Count - 3);
        return (phi, Math.Sqrt(shock / xx), Mean + ((after - (phi * before)) / (1 - phi)), shock);
    }

    /// <summary>Given φ, Prais and Winsten's regression on a constant: its mean, residual sum of squares, and the weight of that mean.</summary>
    public (double Mean, double Residual, double Weight) Whitened(double phi)
    {
        double weight = (1 - (phi * phi)) + ((Count - 1) * (1 - phi) * (1 - phi)), cross = phi * (1 - phi) * (First + Last);
        double squares = Squares - (2 * phi * LagProducts) + (phi * phi * (Squares - (First * First) - (Last * Last)));
        return (Mean + (cross / weight), Math.Max(0, squares - (cross * cross / weight)), weight);
    }
}
