using Inventory.Models.Numerics;

namespace Inventory.Models.Estimation;

/// <summary>
/// A Monte Carlo study: many histories drawn from known demand, each fitted once. All the cells of a table can share
/// one study. Studies with one seed share their shocks, and a shorter history is the start of a longer one.
/// </summary>
public sealed class EstimationStudy
{
    // Sums are taken in fixed blocks, so that they do not depend on the number of threads.
    private const int Blocks = 16;

    // The first limit bounds the time, and the second the memory.
    private const double MostDemands = 1e10;
    private const int MostPeriodsOrHistories = 10_000_000;

    private readonly DemandFit[] fits;
    private readonly int replications;

    /// <summary>Draws and fits the histories, on all cores.</summary>
    public EstimationStudy(
        DemandParameters truth, int periods, DemandModel model, ulong seed, int replications = 10_000)
    {
        DemandFit.CheckLength(periods, model);
        Truth = truth.Checked();
        this.replications = Require.AtLeast(replications, 2, "The number of replications");
        double demands = (double)periods * replications;
        if (demands > MostDemands || Math.Max(periods, replications) > MostPeriodsOrHistories)
        {
            throw Require.Bad(
                "The number of demands to draw", demands, "the limit is 1e10, in at most 1e7 histories of 1e7 periods");
        }

        List<DemandFit>[] blocks = Cores.Map(Blocks, block => FitBlock(block, periods, model, seed));
        fits = [.. blocks.SelectMany(block => block)];
        Require.AtLeast(fits.Length, 2, "The number of histories that could be fitted");
    }

    /// <summary>The parameters behind every history.</summary>
    public DemandParameters Truth { get; }

    /// <summary>How many histories could not be fitted, mostly for |φ̂| ≥ 1.</summary>
    public int Unfitted => replications - fits.Length;

    /// <summary>The mean of a statistic over the fitted histories. It is called from several threads.</summary>
    public Estimate Mean(Func<DemandFit, double> statistic)
    {
        ArgumentNullException.ThrowIfNull(statistic);

        // Measured from one of the values, a large mean costs the variance no digits.
        double origin = statistic(fits[0]);
        var (sum, squares) = Sums(statistic, origin);
        int n = fits.Length;
        double mean = Require.Finite(origin + (sum / n), "The statistic");
        double variance = Math.Max(0, squares - (sum * sum / n)) / (n - 1);
        return new(mean, Math.Sqrt(variance / n), n);
    }

    /// <summary>
    /// The share of histories whose interval holds the true value. One that cannot be fitted counts as a miss.
    /// </summary>
    public Estimate Coverage(Func<DemandFit, Interval> interval, double trueValue)
    {
        double hits = Sums(fit => interval(fit).Contains(trueValue) ? 1 : 0, origin: 0).Sum;
        return Share(hits);
    }

    /// <summary>Coverage and width of several intervals at once, against a true value for each.</summary>
    public IntervalScore[] Score(Func<DemandFit, Interval[]> intervals, params double[] trueValues)
    {
        Interval[][] byHistory = Cores.Map(fits.Length, i => intervals(fits[i]));
        if (byHistory.Any(row => row.Length != trueValues.Length))
        {
            throw Require.Bad("The number of true values", trueValues.Length, "give one for each interval");
        }

        return [.. trueValues.Select((trueValue, column) => ScoreColumn(byHistory, column, trueValue))];
    }

    private static int Start(int block, int count) => (int)((long)block * count / Blocks);

    private IntervalScore ScoreColumn(Interval[][] byHistory, int column, double trueValue)
    {
        int hits = byHistory.Count(row => row[column].Contains(trueValue));
        double median = byHistory.Select(row => row[column].HalfLength).Order().ElementAt(byHistory.Length / 2);
        return new(Share(hits), median);
    }

    private Estimate Share(double hits)
    {
        double hitsDeviation = Math.Sqrt(hits * (replications - hits) / replications);
        return new(hits / replications, hitsDeviation / replications, replications);
    }

    private (double Sum, double Squares) Sums(Func<DemandFit, double> statistic, double origin)
    {
        var parts = Cores.Map(Blocks, block => SumBlock(block, statistic, origin));
        return (parts.Sum(part => part.Sum), parts.Sum(part => part.Squares));
    }

    private (double Sum, double Squares) SumBlock(int block, Func<DemandFit, double> statistic, double origin)
    {
        double sum = 0;
        double squares = 0;
        foreach (DemandFit fit in fits.AsSpan(Start(block, fits.Length)..Start(block + 1, fits.Length)))
        {
            double value = statistic(fit) - origin;
            sum += value;
            squares += value * value;
        }

        return (sum, squares);
    }

    private List<DemandFit> FitBlock(int block, int periods, DemandModel model, ulong seed)
    {
        double[] history = new double[periods];
        List<DemandFit> fitted = [];
        int end = Start(block + 1, replications);
        for (int stream = Start(block, replications); stream < end; stream++)
        {
            Fill(history, new RandomStream(seed, stream));
            DemandFit? fit = DemandFit.TryFit(SeriesSums.Of(history), model, stream, out _);
            if (fit is not null)
            {
                fitted.Add(fit);
            }
        }

        return fitted;
    }

    // The first value comes from the stationary law.
    private void Fill(double[] history, RandomStream random)
    {
        var (mean, deviation, phi) = Truth;
        double shockDeviation = Truth.ShockDeviation;
        double excess = deviation * random.Normal();
        for (int t = 0; t < history.Length; t++)
        {
            history[t] = mean + excess;
            excess = (phi * excess) + (shockDeviation * random.Normal());
        }
    }
}
