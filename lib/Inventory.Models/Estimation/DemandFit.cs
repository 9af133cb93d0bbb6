using Inventory.Models.Numerics;
using static System.FormattableString;

namespace Inventory.Models.Estimation;

/// <summary>What is assumed about successive demands.</summary>
public enum DemandModel
{
    /// <summary>They are independent (chapter 4).</summary>
    Independent,

    /// <summary>They follow an AR(1) process (chapter 5).</summary>
    Autoregressive,
}

/// <summary>Normal demand parameters estimated from a history, with their uncertainty.</summary>
public sealed class DemandFit
{
    private readonly SeriesSums sums;
    private readonly double correlationError;

    // Fits in a study draw from streams of their own, so that their errors stay independent.
    private readonly long stream;

    private DemandFit(SeriesSums sums, DemandModel model, DemandParameters parameters, double correlationError, long stream) =>
        (this.sums, Model, Parameters, this.correlationError, this.stream) = (sums, model, parameters, correlationError, stream);

    /// <summary>The model that was fitted.</summary>
    public DemandModel Model { get; }

    /// <summary>The maximum-likelihood estimates of section 4.3, or (5.16), (5.18) and (5.19).</summary>
    public DemandParameters Parameters { get; }

    /// <summary>n, the length of the history.</summary>
    public int Periods => sums.Count;

    /// <summary>Fits a history of demands, one a period.</summary>
    public static DemandFit Of(IEnumerable<double> history, DemandModel model = DemandModel.Independent)
    {
        double[] series = [.. history];
        if (Array.FindIndex(series, value => !(Math.Abs(value) <= 1e30)) is >= 0 and var bad)
        {
            throw Require.Bad($"The demand of period {bad + 1}", series[bad], "replace it with a finite number, or leave the period out");
        }

        CheckLength(series.Length, model);
        return TryFit(SeriesSums.Of(series), model, 0, out string why) ?? throw new ArgumentException(why);
    }

    /// <summary>
    /// A generalized-pivot interval for any function of the parameters, such as a model's least cost: draw parameters
    /// that could have given this history, and take the central range of the results.
    /// </summary>
    public Interval PivotInterval(Func<DemandParameters, double> quantity, ulong seed, double confidence = 0.95, int draws = 999) =>
        PivotIntervals([quantity], seed, confidence, draws)[0];

    /// <summary>Pivot intervals for several functions, from one set of draws.</summary>
    public Interval[] PivotIntervals(IEnumerable<Func<DemandParameters, double>> quantities, ulong seed, double confidence = 0.95, int draws = 999)
    {
        DemandParameters[] plausible = Draw(draws, seed);
        return [.. quantities.Select(quantity => Interval.Central(Array.ConvertAll(plausible, each => Require.Finite(quantity(each), "The quantity")), confidence))];
    }

    /// <summary>
    /// The reorder point whose cycle service is right on average over histories, although the parameters are estimated.
    /// For independent demand it is exact, by Student's t, and ignores the seed.
    /// </summary>
    public double CorrectedReorderPoint(int leadTime, double cycleService, ulong seed, int draws = 999)
    {
        Require.AtLeast(leadTime, 1, "The lead time");
        Require.Fraction(cycleService, "The cycle service");
        if (Model == DemandModel.Independent)
        {
            double spread = Math.Sqrt(sums.Squares / (Periods - 1) * (leadTime + ((double)leadTime * leadTime / Periods)));
            return (leadTime * sums.Mean) + (Student.Quantile(Periods - 1, cycleService) * spread);
        }

        (double Mean, double Deviation)[] laws = Array.ConvertAll(Draw(draws, seed), each => (leadTime * each.Mean, Math.Max(1e-300, each.DeviationOver(leadTime))));
        double Excess(double level) => laws.Average(law => StandardNormal.Cdf((level - law.Mean) / law.Deviation)) - cycleService;
        double step = Parameters.DeviationOver(leadTime), start = (leadTime * Parameters.Mean) + (StandardNormal.Quantile(cycleService) * step);
        return Root.From(Excess, start, (Excess(start) < 0 ? step : -step) / 2);
    }

    internal static void CheckLength(int periods, DemandModel model)
    {
        int least = model == DemandModel.Independent ? 2 : 5;
        if (periods < least)
        {
            throw Require.Bad("The length of the history", periods, $"that is too short for this model, so give at least {least} periods, and 25 for a reliable interval");
        }
    }

    internal static DemandFit? TryFit(SeriesSums sums, DemandModel model, long stream, out string why)
    {
        var (phi, error, mean, shock) = model == DemandModel.Independent ? (0, 0, sums.Mean, sums.Squares / sums.Count) : sums.Regression();
        why = sums.Squares == 0 ? Invariant($"The history is constant at {sums.Mean}, so there is nothing to estimate; use a deviation of 0.")
            : double.IsNaN(phi) ? "The history is constant until its last period, so it has no autocorrelation; fit independent demand."
            : Math.Abs(phi) >= 1 - 1e-9 ? Invariant($"The fitted autocorrelation is {phi:G4}, so the history is not stationary; remove its trend or cycle, or use a later part of it.")
            : shock <= 1e-14 * sums.Squares / sums.Count ? "The history follows its autoregression exactly, so there is no noise to estimate; check that it is real demand."
            : mean <= 0 || sums.Mean <= 0 ? Invariant($"The fitted mean demand is {Math.Min(mean, sums.Mean):G4}; it must be above 0, so remove any trend or returns.")
            : "";
        return why.Length > 0 ? null : new(sums, model, new(mean, Math.Sqrt(shock / (1 - (phi * phi))), phi), error, stream);
    }

    // φ comes from the Normal law of its estimate, corrected for bias and kept stationary. Given φ, the other two pivots are exact.
    private DemandParameters[] Draw(int count, ulong seed)
    {
        RandomStream random = new(seed, ~stream);
        double centre = Math.Clamp(Parameters.Correlation + ((1 + (3 * Parameters.Correlation)) / Periods), -1, 1);
        var drawn = new DemandParameters[Require.AtLeast(count, 1, "The number of draws")];
        for (int i = 0; i < count; i++)
        {
            double phi = Model == DemandModel.Independent ? 0 : 1;
            while (Math.Abs(phi) >= 1)
            {
                phi = centre + (Math.Min(correlationError, 10) * random.Normal());
            }

            var (mean, residual, weight) = sums.Whitened(phi);
            double shockVariance = residual / (2 * random.Gamma((Periods - 1) / 2.0));
            mean += Math.Sqrt(shockVariance / weight) * random.Normal();

            // Models need a positive demand rate, and a draw below this floor lies in the lower tail either way.
            drawn[i] = new(Math.Max(mean, 1e-3 * sums.Mean), Math.Sqrt(shockVariance / (1 - (phi * phi))), phi);
        }

        return drawn;
    }
}
