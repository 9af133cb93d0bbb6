namespace Inventory.Models.Simulation;

/// <summary>
/// Long-run averages after the warm-up, each with its confidence interval. Costs and rates are per time.
/// An estimate has a note if the run was too short for its interval, or its event too rare.
/// </summary>
public sealed class SimulationResult
{
    private const string Shortages = "Shortages";

    private readonly Scenario scenario;
    private readonly Totals[] samples;
    private readonly Costs costs;
    private readonly RunLength length;

    internal SimulationResult(Scenario scenario, Totals[] samples, RunLength length)
    {
        this.scenario = scenario;
        this.samples = samples;
        this.length = length;
        costs = scenario.Costs;
    }

    /// <summary>The sum of the four kinds of cost.</summary>
    public Estimate Cost => Noted(WithRareCharges(PerTime(Total), [.. ShortageCharges, PerishingCharge]));

    /// <summary>Orders and reviews.</summary>
    public Estimate OrderingCost => Noted(PerTime(Ordering));

    /// <summary>Stock on hand.</summary>
    public Estimate HoldingCost => MeanStock.Times(costs.Holding);

    /// <summary>Every charge for running short.</summary>
    public Estimate ShortageCost => Noted(WithRareCharges(PerTime(Shortage), ShortageCharges));

    /// <summary>Stock that perishes.</summary>
    public Estimate PerishingCost => PerishingRate.Times(costs.Perishing);

    /// <summary>Units on hand.</summary>
    public Estimate MeanStock => Noted(PerTime(sample => sample.StockArea));

    /// <summary>Units on backorder.</summary>
    public Estimate MeanBacklog => Noted(BacklogCharge.Widened);

    /// <summary>Orders placed.</summary>
    public Estimate OrderRate => Noted(PerTime(sample => sample.Orders));

    /// <summary>Units demanded.</summary>
    public Estimate DemandRate => Noted(PerTime(sample => sample.Demanded));

    /// <summary>Units that perish.</summary>
    public Estimate PerishingRate => Noted(PerishingCharge.Widened);

    /// <summary>
    /// The share of <i>deliveries</i> that find no backlog and no sale lost since the last one. With no delivery,
    /// 1 if all demand was met and else 0.
    /// </summary>
    public Estimate CycleService => Noted(Service(Ratio(
        sample => sample.Deliveries - sample.Stockouts,
        sample => sample.Deliveries,
        ifEmpty: samples.All(sample => sample.Unmet == 0) ? 1 : 0)));

    /// <summary>The share of <i>demand</i> met from stock at once; 1 if there was none.</summary>
    public Estimate FillRate => Noted(Service(Filled));

    /// <summary>The share of <i>time</i> with stock on hand.</summary>
    public Estimate ReadyRate => Noted(Service(PerTime(sample => sample.TimeInStock)));

    /// <summary>The share of demand that is lost.</summary>
    public Estimate LostFraction
    {
        get
        {
            Estimate seen = Ratio(sample => sample.Lost, sample => sample.Demanded, ifEmpty: 0);
            return Noted(CanLoseSales ? Widen(seen, worst: 1, "Lost sales") : seen);
        }
    }

    /// <summary>
    /// Whether the run was too short, or shortages or perishing too rare, for ordinary intervals; else empty.
    /// </summary>
    public string Note => Join(length.Note, Service(Filled).Note, PerishingCharge.Widened.Note);

    private bool CanLoseSales => scenario.Unmet.Waits < 1;

    private Estimate Filled => Ratio(sample => sample.Demanded - sample.Unmet, sample => sample.Demanded, ifEmpty: 1);

    private Charge[] ShortageCharges =>
    [
        ChargeFor(costs.Shortage, sample => sample.Unmet, scenario.Demand.Rate, Shortages),
        ChargeFor(costs.Stockout, sample => sample.Stockouts, PerTime(sample => sample.Deliveries).Value, Shortages),
        ChargeFor(costs.LostSale, sample => sample.Lost, CanLoseSales ? scenario.Demand.Rate : 0, Shortages),
        BacklogCharge,
    ];

    private Charge BacklogCharge
    {
        get
        {
            double worst = scenario.Unmet.Waits > 0 ? scenario.Demand.Rate * length.Cycle : 0;
            return ChargeFor(costs.Backorder, sample => sample.BacklogArea, worst, Shortages);
        }
    }

    private Charge PerishingCharge
    {
        get
        {
            double supplied = PerTime(sample => sample.Demanded + sample.Perished).Value;
            double worst = double.IsFinite(scenario.Life) ? supplied : 0;
            return ChargeFor(costs.Perishing, sample => sample.Perished, worst, "Perished units");
        }
    }

    /// <summary>
    /// This cost less another's, replication by replication. With one seed for both, most of the noise cancels.
    /// </summary>
    public Estimate CostOver(SimulationResult other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (other.samples.Length != samples.Length)
        {
            throw Require.Bad(
                "The other result's number of replications", other.samples.Length, $"run both with {samples.Length}");
        }

        IEnumerable<double> mine = samples.Select(sample => Total(sample) / sample.Time);
        IEnumerable<double> theirs = other.samples.Select(sample => other.Total(sample) / sample.Time);
        Estimate difference = Estimate.Mean(mine.Zip(theirs, (own, rival) => own - rival));
        Charge[] charges = [.. ShortageCharges, PerishingCharge, .. other.ShortageCharges, other.PerishingCharge];
        Estimate widened = WithRareCharges(difference, charges);
        return widened with { Note = Join(length.Note, other.length.Note, widened.Note) };
    }

    /// <inheritdoc/>
    public override string ToString()
    {
        static Estimate Bare(Estimate estimate) => estimate with { Note = "" };
        string figures = $"cost {Bare(Cost)}, stock {Bare(MeanStock)}, fill rate {Bare(FillRate)}";
        return Note.Length == 0 ? figures : $"{figures}. {Note}";
    }

    private static string Join(params string[] notes) =>
        string.Join(' ', notes.Where(note => note.Length > 0).Distinct());

    // The charges for one shortage come together, so their doubts add up in full.
    private static Estimate WithRareCharges(Estimate cost, Charge[] charges)
    {
        Charge[] rare = [.. charges.Where(charge => charge.UnseenError > 0)];
        double unseenError = rare.Sum(charge => charge.UnseenError);
        bool matters = unseenError > cost.StandardError;
        return cost with
        {
            StandardError = double.Hypot(cost.StandardError, unseenError),
            Note = matters ? rare.MaxBy(charge => charge.UnseenError).Widened.Note : "",
        };
    }

    private Estimate Noted(Estimate estimate) => estimate with { Note = Join(length.Note, estimate.Note) };

    /// <summary>A share near 1 rests on the few failures, and one near 0 on the few successes.</summary>
    private Estimate Service(Estimate share)
    {
        Estimate rarer = share.Value >= 0.5
            ? Widen(share with { Value = 1 - share.Value }, worst: 1, Shortages)
            : Widen(share, worst: 1, "Times without a shortage");
        return rarer with { Value = share.Value };
    }

    private Charge ChargeFor(double price, Func<Totals, double> amount, double worst, string what)
    {
        Estimate seen = PerTime(amount);
        return new(price, seen, Widen(seen, worst, what));
    }

    // Nothing stays unseen in a run without chance, nor of an event that cannot happen.
    private Estimate Widen(Estimate seen, double worst, string what) =>
        scenario.IsRandom && worst > 0 ? new RareEvents(length.Cycles).Widen(seen, worst, what) : seen;

    private double Ordering(Totals sample) => (costs.Order * sample.Orders) + (costs.Review * sample.Reviews);

    private double Shortage(Totals sample) =>
        (costs.Shortage * sample.Unmet)
        + (costs.Backorder * sample.BacklogArea)
        + (costs.Stockout * sample.Stockouts)
        + (costs.LostSale * sample.Lost);

    private double Total(Totals sample) =>
        Ordering(sample) + (costs.Holding * sample.StockArea) + Shortage(sample) + (costs.Perishing * sample.Perished);

    private Estimate PerTime(Func<Totals, double> amount) => Ratio(amount, sample => sample.Time, ifEmpty: 0);

    private Estimate Ratio(Func<Totals, double> numerator, Func<Totals, double> denominator, double ifEmpty) =>
        Estimate.Ratio([.. samples.Select(numerator)], [.. samples.Select(denominator)], ifEmpty);

    /// <summary>A price, and the rate of what it is paid for: as seen, and with the interval of a rare event.</summary>
    private readonly record struct Charge(double Price, Estimate Seen, Estimate Widened)
    {
        /// <summary>The part of the cost's standard error that the samples do not show.</summary>
        public double UnseenError =>
            Price * Math.Sqrt(Math.Pow(Widened.StandardError, 2) - Math.Pow(Seen.StandardError, 2));
    }
}
