namespace Inventory.Models.Simulation;

/// <summary>How slowly a scenario moves, and so how long it must run before it is measured.</summary>
internal sealed class TimeScales
{
    /// <summary>The default warm-up is never less than the horizon over this.</summary>
    public const double HorizonsPerWarmUp = 10;

    // With backorders the net stock is the position of one lead time ago less the demand since, so one turn of the
    // system all but erases its start. Lost sales and perishing feed back into the position, and need more.
    private const double TurnsWithBackorders = 2;
    private const double TurnsWithFeedback = 5;

    // The cycle's length is known only roughly. Staggering over several leaves under a tenth of any preferred phase.
    private const double CyclesStaggered = 4;

    // A warm-up that the caller did not ask for may take as long as the horizon, or a few seconds.
    private const double AffordableEvents = 2e8;

    private const double SlowSaleDeviations = 4;
    private const double WholeNumberTolerance = 1e-9;

    private readonly Scenario scenario;

    public TimeScales(Scenario scenario)
    {
        this.scenario = scenario;
        double turns = scenario.Unmet.Waits < 1 || double.IsFinite(scenario.Life)
            ? TurnsWithFeedback
            : TurnsWithBackorders;
        Settling = TimeToSellSurplus + (turns * Turn);
        WarmUp = scenario.WarmUp ?? (scenario.Horizon / HorizonsPerWarmUp);
        if (scenario.WarmUp is not null || scenario.Demand.IsRecorded)
        {
            return;
        }

        double affordable = Math.Max(scenario.Horizon, AffordableEvents / scenario.EventRate);
        if (Settling <= affordable)
        {
            WarmUp = Math.Max(WarmUp, Settling);
            Stagger = scenario.Replications > 1 && CyclesStayInStep ? CyclesStaggered * OrderCycle : 0;
            HasRandomPhase = scenario.Policy.Positions is not null;
        }
    }

    /// <summary>The time that the system needs to forget its start.</summary>
    public double Settling { get; }

    /// <summary>The time before which no replication is measured.</summary>
    public double WarmUp { get; }

    /// <summary>
    /// Each replication waits a further random share of this. Otherwise all would begin and end at the same points of
    /// the order cycle, and share an error that their spread cannot show.
    /// </summary>
    public double Stagger { get; }

    /// <summary>Whether the replications are known to begin at unrelated points of the order cycle.</summary>
    public bool HasRandomPhase { get; }

    /// <summary>One turn of the system: an order cycle, its lead time, and a swing of demand.</summary>
    public double Turn => scenario.LeadTime.Longest + OrderCycle + DemandMemory;

    /// <summary>The time over which demand stays unusually high or low.</summary>
    public double DemandMemory
    {
        get
        {
            DemandProcess demand = scenario.Demand;
            double burst = demand.Rate > 0 ? demand.VarianceRate / demand.Rate / demand.Rate : 0;
            return Math.Max(Math.Max(demand.MeanGap, demand.Persistence), burst);
        }
    }

    private double Batch => scenario.Policy.Positions?.Width ?? 0;

    // A whole number of reviews, or of a clockwork demand's gaps, so that staggering is even over those too.
    private double OrderCycle
    {
        get
        {
            double tick = scenario.Policy.ReviewInterval > 0 ? scenario.Policy.ReviewInterval : scenario.Demand.MeanGap;
            return tick * Math.Max(1, Math.Ceiling((TimeToClear(Batch) / tick) - WholeNumberTolerance));
        }
    }

    // An opening stock above the policy's range must be gone, even in a replication that sells slowly.
    private double TimeToSellSurplus
    {
        get
        {
            double highest = scenario.Policy.Positions?.Highest ?? scenario.InitialStock;
            double meanTime = TimeToClear(scenario.InitialStock - highest);
            return meanTime + (SlowSaleDeviations * Math.Sqrt(meanTime * DemandMemory));
        }
    }

    private bool CyclesStayInStep
    {
        get
        {
            // Once the deviation of the demand so far reaches half a batch, under 1% of the starting phase is left.
            bool demandScatters = Math.Sqrt(scenario.Demand.VarianceRate * WarmUp) >= Batch / 2;
            double reviewInterval = scenario.Policy.ReviewInterval;
            bool cutsAReview = reviewInterval > 0 && !HorizonIsMultipleOf(reviewInterval);
            bool cutsAPeriod = scenario.Demand.IsClockwork && !HorizonIsMultipleOf(scenario.Demand.MeanGap);
            return !demandScatters || cutsAReview || cutsAPeriod;
        }
    }

    private bool HorizonIsMultipleOf(double period)
    {
        double periods = scenario.Horizon / period;
        return Math.Abs(periods - Math.Round(periods)) <= WholeNumberTolerance * periods;
    }

    /// <summary>How long so much stock lasts until it is sold or has perished.</summary>
    private double TimeToClear(double amount) =>
        amount > 0 && scenario.Demand.Rate > 0 ? Math.Min(amount / scenario.Demand.Rate, scenario.Life) : 0;
}
