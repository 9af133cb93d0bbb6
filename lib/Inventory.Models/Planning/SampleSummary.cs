namespace Inventory.Models.Planning;

/// <summary>Plain statistics of a history.</summary>
internal sealed class SampleSummary
{
    public SampleSummary(ReadOnlySpan<double> values)
    {
        double sum = 0, second = 0, fourth = 0, lagged = 0, sloped = 0, previous = 0, middle = (values.Length - 1) / 2.0;
        foreach (double value in values)
        {
            sum += value;
            Sales += value > 0 ? 1 : 0;
            Largest = Math.Max(Largest, value);
        }

        // A constant history must have no variance at all, however its sum rounds.
        (Count, Mean) = (values.Length, values.ContainsAnyExcept(values[0]) ? sum / values.Length : values[0]);
        for (int i = 0; i < Count; i++)
        {
            double gap = values[i] - Mean, square = gap * gap;
            (second, fourth, lagged, sloped, previous) = (second + square, fourth + (square * square), lagged + (gap * previous), sloped + (gap * (i - middle)), gap);
        }

        (Variance, Slope) = (second / (Count - 1), 12 * sloped / (Count * (((double)Count * Count) - 1)));
        (Kurtosis, Autocorrelation) = second > 0 ? (Count * fourth / (second * second), lagged / second) : (0, 0);
    }

    public int Count { get; }

    /// <summary>The number of periods with any demand.</summary>
    public int Sales { get; }

    public double Mean { get; }

    public double Variance { get; }

    public double Kurtosis { get; }

    public double Largest { get; }

    /// <summary>At a lag of one period.</summary>
    public double Autocorrelation { get; }

    /// <summary>Of the least-squares line, per period.</summary>
    public double Slope { get; }
}
