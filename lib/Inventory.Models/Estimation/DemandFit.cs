using Inventory.Models.Numerics;
using static System.FormattableString;

namespace Inventory.Models.Estimation;

/// <summary>Normal demand parameters estimated from a history, with their uncertainty.</summary>
public sealed class DemandFit
{
    private const int FewestIndependentPeriods = 2;
    private const int FewestAutoregressivePeriods = 5;

    // A correlation from this size on is ±1 but for rounding, and a smaller share of shocks in the variance is none.
    private const double UnitRoot = 1 - 1e-9;
    private const double NegligibleShockShare = 1e-14;

    // A wider law of φ is as good as flat on (−1, 1), and would only waste draws.
    private const double LargestCorrelationError = 10;

    // Models need a positive demand rate. A drawn mean below this share of the history's lies in the lower tail
    // either way.
    private const double LeastMeanShare = 1e-3;

    // Keeps a drawn law with no spread from dividing by 0.
    private const double LeastDeviation = 1e-300;

    private readonly SeriesSums sums;
    private readonly double correlationError;

    // Fits in a study draw from streams of their own, so that their errors stay independent.
    private readonly long stream;

    private DemandFit(
        SeriesSums sums, DemandModel model, DemandParameters parameters, double correlationError, long stream)
    {
        this.sums = sums;
        this.correlationError = correlationError;
        this.stream = stream;
        Model = model;
        Parameters = parameters;
    }

    /// <summary>The model that was fitted.</summary>
    public DemandModel Model { get; }

    /// <summary>The maximum-likelihood estimates of section 4.3, or (5.16), (5.18) and (5.19).</summary>
    public DemandParameters Parameters { get; }

    /// <summary>n, the length of the history.</summary>
    public int Periods => sums.Count;

    /// <summary>
    /// A warning if the history is so short or so persistent that intervals may cover less than they claim; else
    /// empty. A short history hides its persistence, so an AR(1) fit of up to 8 periods always has one.
    /// </summary>
    public string Note => Model == DemandModel.Independent
        ? CoverageWarning.ForIndependent(sums)
        : CoverageWarning.ForAutoregressive(Periods, Parameters.Correlation);

    // The fitted φ falls short of the true one by about (1 + 3φ)/n.
    private double UnbiasedCorrelation =>
        Math.Clamp(Parameters.Correlation + ((1 + (3 * Parameters.Correlation)) / Periods), -1, 1);

    /// <summary>Fits a history of demands, one a period.</summary>
    public static DemandFit Of(IEnumerable<double> history, DemandModel model = DemandModel.Independent)
    {
        double[] series = [.. history];
        int bad = Array.FindIndex(series, value => !Require.IsFinite(value));
        if (bad >= 0)
        {
            throw Require.Bad(
                $"The demand of period {bad + 1}",
                series[bad],
                "replace it with a finite number, or leave the period out");
        }

        CheckLength(series.Length, model);
        DemandFit? fit = TryFit(SeriesSums.Of(series), model, stream: 0, out string why);
        if (fit is null)
        {
            throw new ArgumentException(why);
        }

        return fit;
    }

    /// <summary>
    /// A generalized-pivot interval for any function of the parameters, such as a model's least cost: draw parameters
    /// that could have given this history, and take the central range of the results.
    /// </summary>
    /// <remarks>
    /// For AR(1) demand the interval is approximate, and covers too little once n(1 − φ) is below about 5. At
    /// φ = 0.95 a 95% interval covers 62-71% with 8 periods, 84-88% with 25, and 95% with 100. The fitted φ is too low
    /// in such histories, so read <see cref="Note"/> instead of judging by it.
    /// </remarks>
    public Interval PivotInterval(
        Func<DemandParameters, double> quantity, ulong seed, double confidence = 0.95, int draws = 999) =>
        PivotIntervals([quantity], seed, confidence, draws)[0];

    /// <summary>Pivot intervals for several functions, from one set of draws.</summary>
    /// <remarks>They share the limits of <see cref="PivotInterval"/>; see <see cref="Note"/>.</remarks>
    public Interval[] PivotIntervals(
        IEnumerable<Func<DemandParameters, double>> quantities, ulong seed, double confidence = 0.95, int draws = 999)
    {
        DemandParameters[] plausible = Draw(draws, seed);
        Interval IntervalOf(Func<DemandParameters, double> quantity)
        {
            double[] results = Array.ConvertAll(plausible, each => Require.Finite(quantity(each), "The quantity"));
            return Interval.Central(results, confidence);
        }

        return [.. quantities.Select(IntervalOf)];
    }

    /// <summary>
    /// The reorder point whose cycle service is right on average over histories, although the parameters are estimated.
    /// For independent demand it is exact, by Student's t, and ignores the seed. For AR(1) demand it rests on the
    /// draws of <see cref="PivotInterval"/>, and shares their limits; see <see cref="Note"/>.
    /// </summary>
    public double CorrectedReorderPoint(int leadTime, double cycleService, ulong seed, int draws = 999)
    {
        Require.AtLeast(leadTime, 1, "The lead time");
        Require.Fraction(cycleService, "The cycle service");
        return Model == DemandModel.Independent
            ? StudentReorderPoint(leadTime, cycleService)
            : MixtureReorderPoint(leadTime, cycleService, Draw(draws, seed));
    }

    internal static void CheckLength(int periods, DemandModel model)
    {
        int least = model == DemandModel.Independent ? FewestIndependentPeriods : FewestAutoregressivePeriods;
        if (periods < least)
        {
            throw Require.Bad(
                "The length of the history",
                periods,
                $"that is too short for this model, so give at least {least} periods, "
                    + "and 25 or more for a reliable interval");
        }
    }

    internal static DemandFit? TryFit(SeriesSums sums, DemandModel model, long stream, out string why)
    {
        var (phi, correlationError, mean, shockVariance) = model == DemandModel.Independent
            ? (0, 0, sums.Mean, sums.Squares / sums.Count)
            : sums.Regression();
        why = Obstacle(sums, phi, mean, shockVariance);
        if (why.Length > 0)
        {
            return null;
        }

        return new(sums, model, Process(mean, shockVariance, phi), correlationError, stream);
    }

    // Why these estimates are no fit; else empty.
    private static string Obstacle(in SeriesSums sums, double phi, double mean, double shockVariance)
    {
        if (sums.Squares == 0)
        {
            return Invariant($"The history is constant at {sums.Mean}, so there is nothing to estimate; ")
                + "use a deviation of 0.";
        }

        if (double.IsNaN(phi))
        {
            return "The history is constant until its last period, so it has no autocorrelation; "
                + "fit independent demand.";
        }

        if (Math.Abs(phi) >= UnitRoot)
        {
            return Invariant($"The fitted autocorrelation is {phi:G4}, so the history is not stationary; ")
                + "remove its trend or cycle, or use a later part of it.";
        }

        if (shockVariance <= NegligibleShockShare * sums.Squares / sums.Count)
        {
            return "The history follows its autoregression exactly, so there is no noise to estimate; "
                + "check that it is real demand.";
        }

        if (mean <= 0 || sums.Mean <= 0)
        {
            return Invariant($"The fitted mean demand is {Math.Min(mean, sums.Mean):G4}; ")
                + "it must be above 0, so remove any trend or returns.";
        }

        return "";
    }

    private static DemandParameters Process(double mean, double shockVariance, double phi) =>
        new(mean, Math.Sqrt(shockVariance / (1 - (phi * phi))), phi);

    // The error of the estimated mean adds L²/n periods' worth of variance to the lead time's L.
    private double StudentReorderPoint(int leadTime, double cycleService)
    {
        double spread = Math.Sqrt(sums.Variance * (leadTime + ((double)leadTime * leadTime / Periods)));
        return (leadTime * sums.Mean) + (Student.Quantile(Periods - 1, cycleService) * spread);
    }

    // The level at which the service, averaged over the plausible parameters, meets the target.
    private double MixtureReorderPoint(int leadTime, double cycleService, DemandParameters[] plausible)
    {
        (double Mean, double Deviation)[] laws = Array.ConvertAll(
            plausible, each => (leadTime * each.Mean, Math.Max(LeastDeviation, each.DeviationOver(leadTime))));
        double Excess(double level) =>
            laws.Average(law => StandardNormal.Cdf((level - law.Mean) / law.Deviation)) - cycleService;

        double deviation = Parameters.DeviationOver(leadTime);
        double uncorrected = (leadTime * Parameters.Mean) + (StandardNormal.Quantile(cycleService) * deviation);
        double step = Excess(uncorrected) < 0 ? deviation / 2 : -deviation / 2;
        return Root.From(Excess, uncorrected, step);
    }

    // Parameters that could have given this history. Given φ, the pivots of the variance and the mean are exact.
    private DemandParameters[] Draw(int count, ulong seed)
    {
        Require.AtLeast(count, 1, "The number of draws");
        RandomStream random = new(seed, ~stream);
        double centre = UnbiasedCorrelation;
        double spread = Math.Min(correlationError, LargestCorrelationError);
        var drawn = new DemandParameters[count];
        for (int i = 0; i < count; i++)
        {
            double phi = Model == DemandModel.Independent ? 0 : DrawCorrelation(random, centre, spread);
            var (estimate, residual, weight) = sums.Whitened(phi);
            double chiSquare = 2 * random.Gamma((Periods - 1) / 2.0);
            double shockVariance = residual / chiSquare;
            double mean = estimate + (Math.Sqrt(shockVariance / weight) * random.Normal());
            drawn[i] = Process(Math.Max(mean, LeastMeanShare * sums.Mean), shockVariance, phi);
        }

        return drawn;
    }

    // From the Normal law of the estimate, kept stationary. This pivot is only approximate.
    private static double DrawCorrelation(RandomStream random, double centre, double spread)
    {
        double phi;
        do
        {
            phi = centre + (spread * random.Normal());
        }
        while (Math.Abs(phi) >= 1);
        return phi;
    }
}
