using Inventory.Models.Demand;

namespace Inventory.Models.Planning;

/// <summary>What a history says about the demand to come, doubts about its parameters included.</summary>
internal sealed class DemandOutlook
{
    // Jeffreys's threshold for substantial evidence: a richer model must be this much likelier than independence.
    private const double Substantial = 3;
    private const int FewestToCompare = 8;

    private static readonly double[] Shares = [0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.7, 0.85, 0.95, 0.99];

    private readonly (LevelFilter Filter, double Weight)[] fits;
    private readonly int horizon;
    private readonly double scale;
    private readonly double inflation;

    /// <param name="values">At least two, in packs if <paramref name="isWhole"/>.</param>
    /// <param name="times">The period of each.</param>
    /// <param name="isWhole">Whether demand is counted.</param>
    /// <param name="horizon">The number of periods for which a policy must hold.</param>
    public DemandOutlook(ReadOnlySpan<double> values, ReadOnlySpan<int> times, bool isWhole, int horizon)
    {
        (Sample, IsWhole, this.horizon) = (new(values), isWhole, horizon);
        Season = Season.Find(values, times, Sample.Mean, Sample.Variance);
        scale = Sample.Variance > 0 ? Math.Sqrt(Sample.Variance) : 1;
        double[] rest = new double[values.Length];
        for (int i = 0; i < rest.Length; i++)
        {
            rest[i] = (values[i] - Sample.Mean - Season.At(times[i])) / scale;
        }

        (Dynamics, fits) = Choose(rest, Sample.Variance > 0 && rest.Length >= FewestToCompare);

        // No estimate of a rate is below Jeffreys's for a history without a sale.
        double forecast = Sample.Mean + (scale * fits.Sum(fit => fit.Weight * fit.Filter.Forecast(horizon)));
        Mean = Sample.Mean == 0 ? 0.5 / rest.Length : Math.Max(forecast, Sample.Mean / (2 * Sample.Sales));

        // Student's correction for a variance that is itself estimated, and the degrees of freedom that the season took.
        inflation = (1 + VarianceDoubt) * (rest.Length - 1) / (rest.Length - Season.Length);
    }

    public SampleSummary Sample { get; }

    public Season Season { get; }

    public bool IsWhole { get; }

    public Dynamics Dynamics { get; }

    /// <summary>Per period, over the horizon.</summary>
    public double Mean { get; }

    /// <summary>The variance of the error of <see cref="Mean"/>.</summary>
    public double MeanDoubt => Sample.Mean == 0 ? Mean / Sample.Count : Spread(filter => filter.Doubt(horizon), 1);

    /// <summary>The relative variance of the sample variance.</summary>
    public double VarianceDoubt => Math.Max(2, Sample.Kurtosis - 1) / Sample.Count;

    /// <summary>The variance of the demand in so many successive periods.</summary>
    public double Variance(int periods) => periods == 0 ? 0
        : Sample.Mean == 0 ? periods * (Mean + (periods * MeanDoubt))
        : (inflation * Spread(filter => filter.Variance(horizon, periods), periods)) + Season.Variance(periods);

    private static (Dynamics, (LevelFilter, double)[]) Choose(double[] series, bool compare)
    {
        LevelFilter plain = new(series, 0, 0);
        (Dynamics Kind, double Evidence, LevelFilter[] Filters) best = (Dynamics.Independent, plain.LogLikelihood + Math.Log(Substantial), [plain]);
        void Try(Dynamics kind, LevelFilter[] filters)
        {
            double top = filters.Max(filter => filter.LogLikelihood), evidence = top + Math.Log(filters.Average(filter => Math.Exp(filter.LogLikelihood - top)));
            best = evidence > best.Evidence ? (kind, evidence, filters) : best;
        }

        if (compare)
        {
            // The level's memory doubles from two periods to twice the history.
            Try(Dynamics.Autocorrelated, [.. Enumerable.Range(-18, 37).Select(step => new LevelFilter(series, step / 20.0, 1))]);
            Try(Dynamics.Drifting, [.. from power in Enumerable.Range(1, int.Log2(series.Length) + 1) from share in Shares select new LevelFilter(series, Math.Exp(-1.0 / (1 << power)), share)]);
        }

        double most = best.Filters.Max(filter => filter.LogLikelihood);
        LevelFilter[] likely = Array.FindAll(best.Filters, filter => filter.LogLikelihood > most - 10);
        double total = likely.Sum(filter => Math.Exp(filter.LogLikelihood - most));
        return (best.Kind, [.. likely.Select(filter => (filter, Math.Exp(filter.LogLikelihood - most) / total))]);
    }

    // A variance averaged over the fits, plus their disagreement. It grows with a level that has risen, as that of a sum of sales does.
    private double Spread(Func<LevelFilter, double> variance, double periods)
    {
        double centre = fits.Sum(fit => fit.Weight * fit.Filter.Forecast(horizon));
        return Sample.Variance * Math.Max(1, Mean / Sample.Mean) * fits.Sum(fit => fit.Weight * (variance(fit.Filter) + Math.Pow(periods * (fit.Filter.Forecast(horizon) - centre), 2)));
    }
}

/// <summary>How one period's demand bears on the next.</summary>
internal enum Dynamics
{
    Independent,
    Autocorrelated,
    Drifting,
}
