using Inventory.Models.Numerics;

namespace Inventory.Models.Estimation;

/// <summary>How an interval does over many histories.</summary>
/// <param name="Coverage">The share of histories whose interval holds the true value.</param>
/// <param name="MedianHalfLength">Over the histories that could be fitted. A pivot's mean length is ruled by a few fits with φ near 1.</param>
public sealed record IntervalScore(Estimate Coverage, double MedianHalfLength);

/// <summary>
/// A Monte Carlo study: many histories drawn from known demand, each fitted once. All the cells of a table can share one study.
/// Studies with one seed share their shocks, and a shorter history is the start of a longer one.
/// </summary>
public sealed class EstimationStudy
{
    // Sums are taken in fixed blocks, so that they do not depend on the number of threads.
    private const int Blocks = 16;

    private readonly DemandFit[] fits;
    private readonly int replications;

    /// <summary>Draws and fits the histories, on all cores.</summary>
    public EstimationStudy(DemandParameters truth, int periods, DemandModel model, ulong seed, int replications = 10_000)
    {
        DemandFit.CheckLength(periods, model);
        (Truth, this.replications) = (truth.Checked(), Require.AtLeast(replications, 2, "The number of replications"));
        if ((double)periods * replications > 1e10 || Math.Max(periods, replications) > 10_000_000)
        {
            throw Require.Bad("The number of demands to draw", (double)periods * replications, "the limit is 1e10, in at most 1e7 histories of 1e7 periods");
        }

        fits = [.. Cores.Map(Blocks, block =>
        {
            double[] history = new double[periods];
            List<DemandFit?> fitted = [];
            for (int i = Start(block, replications); i < Start(block + 1, replications); i++)
            {
                Fill(history, new(seed, i));
                fitted.Add(DemandFit.TryFit(SeriesSums.Of(history), model, i, out _));
            }

            return fitted;
        }).SelectMany(block => block).OfType<DemandFit>()];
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
        double origin = statistic(fits[0]);
        var (sum, squares) = Sums(statistic, origin);
        int n = fits.Length;
        return new(Require.Finite(origin + (sum / n), "The statistic"), Math.Sqrt(Math.Max(0, squares - (sum * sum / n)) / (n - 1) / n), n);
    }

    /// <summary>The share of histories whose interval holds the true value. One that cannot be fitted counts as a miss.</summary>
    public Estimate Coverage(Func<DemandFit, Interval> interval, double trueValue) => Share(Sums(fit => interval(fit).Contains(trueValue) ? 1 : 0, 0).Sum);

    /// <summary>Coverage and width of several intervals at once, against a true value for each.</summary>
    public IntervalScore[] Score(Func<DemandFit, Interval[]> intervals, params double[] trueValues)
    {
        Interval[][] all = Cores.Map(fits.Length, i => intervals(fits[i]));
        return all.All(each => each.Length == trueValues.Length)
            ? [.. trueValues.Select((truth, k) => new IntervalScore(Share(all.Count(each => each[k].Contains(truth))), all.Select(each => each[k].HalfLength).Order().ElementAt(all.Length / 2)))]
            : throw Require.Bad("The number of true values", trueValues.Length, "give one for each interval");
    }

    private static int Start(int block, int count) => (int)((long)block * count / Blocks);

    private Estimate Share(double hits) => new(hits / replications, Math.Sqrt(hits * (replications - hits) / replications) / replications, replications);

    private (double Sum, double Squares) Sums(Func<DemandFit, double> statistic, double origin)
    {
        (double Sum, double Squares)[] parts = Cores.Map(Blocks, block =>
        {
            double sum = 0, squares = 0;
            foreach (DemandFit fit in fits.AsSpan(Start(block, fits.Length)..Start(block + 1, fits.Length)))
            {
                double value = statistic(fit) - origin;
                (sum, squares) = (sum + value, squares + (value * value));
            }

            return (sum, squares);
        });
        return (parts.Sum(part => part.Sum), parts.Sum(part => part.Squares));
    }

    // The first value comes from the stationary law.
    private void Fill(double[] history, RandomStream random)
    {
        var (mean, deviation, phi) = Truth;
        double shock = Truth.ShockDeviation, excess = deviation * random.Normal();
        for (int t = 0; t < history.Length; t++)
        {
            history[t] = mean + excess;
            excess = (phi * excess) + (shock * random.Normal());
        }
    }
}
