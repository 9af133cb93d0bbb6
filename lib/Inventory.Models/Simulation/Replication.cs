using System.Runtime.CompilerServices;
using Inventory.Models.Numerics;

namespace Inventory.Models.Simulation;

/// <summary>One run of a scenario. Events at one moment go in the order perishing, delivery, review, demand.</summary>
internal sealed class Replication
{
    // Times such as 3 × 0.1 and 0.3 count as one moment.
    private const double SameMoment = 1 + 1e-13;
    private const int MostOutstanding = 10_000_000;
    private const int MostIdleEvents = 50_000_000;

    private readonly Scenario scenario;
    private readonly Policy policy;
    private readonly double reviewInterval;
    private readonly DemandStream demand;
    private readonly RandomStream supplier;
    private readonly RandomStream patience;
    private readonly List<PathPoint>? path;
    private readonly Shelf? shelf;
    private readonly StockState state = new();
    private readonly Queue<(double Time, double Quantity)> pipeline = new();

    private Totals totals;
    private long reviews;
    private double nextReview;
    private double nextDelivery = double.PositiveInfinity;
    private double lastDelivery;
    private double departure;
    private double alarm = double.PositiveInfinity;
    private bool lostThisCycle;

    public Replication(Scenario scenario, int index, List<PathPoint>? path = null)
    {
        (this.scenario, this.path, policy, reviewInterval) = (scenario, path, scenario.Policy, scenario.Policy.ReviewInterval);

        // A stream for each source of chance, so that a change of policy cannot shift the demands.
        demand = scenario.Demand.Start(new(scenario.Seed, 3L * index));
        (supplier, patience) = (new(scenario.Seed, (3L * index) + 1), new(scenario.Seed, (3L * index) + 2));
        state.NetStock = scenario.InitialStock;
        shelf = scenario.ShelfLife is not null || policy.WatchesBatches ? new(scenario.ShelfLife ?? ShelfLife.FromUnpacking(double.PositiveInfinity), state) : null;
        shelf?.Add(state.OnHand);
        demand.Advance();
        Record(EventKind.Start, 0);
    }

    /// <summary>Runs every event before <paramref name="end"/>, and returns what accumulated since the last call.</summary>
    public Totals RunUntil(double end)
    {
        totals = new() { Time = end - state.Time };
        double last = end / SameMoment;
        for (int idle = 0; ;)
        {
            double scheduled = double.MinNative(nextDelivery, double.MinNative(nextReview, alarm));
            scheduled = shelf is null ? scheduled : double.MinNative(scheduled, shelf.Expiry);
            bool customer = demand.Time * SameMoment < scheduled;
            double time = customer ? demand.Time : scheduled;
            if (time >= last)
            {
                Wait(end);
                return totals;
            }

            Wait(time);
            if (customer)
            {
                Serve();
                idle = 0;
            }
            else if (++idle > MostIdleEvents)
            {
                throw new ArgumentException("The policy keeps ordering or setting alarms with no demand in between; check that it stops.");
            }

            if ((!customer && HandleScheduled(time * SameMoment)) || reviewInterval == 0)
            {
                Ask();
            }
        }
    }

    public void Record(EventKind kind, double quantity, double lost = 0) =>
        path?.Add(new(state.Time, kind, quantity, state.OnHand, state.Backlog, state.OnOrder, lost));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Wait(double until)
    {
        double span = until - state.Time;
        state.Time = until;
        if (state.NetStock > 0)
        {
            totals.StockArea += span * state.NetStock;
            totals.TimeInStock += span;
        }
        else
        {
            totals.BacklogArea -= span * state.NetStock;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Serve()
    {
        double size = state.LastDemand = demand.Size, unmet = size - state.OnHand, lost = 0;
        totals.Demanded += size;
        if (unmet > 0)
        {
            totals.Unmet += unmet;
            if (scenario.Unmet.Waits < 1 && (scenario.Unmet.Waits == 0 || patience.Uniform() > scenario.Unmet.Waits))
            {
                totals.Lost += lost = unmet;
                lostThisCycle = true;
            }
        }

        shelf?.Take(unmet > 0 ? state.OnHand : size);
        state.NetStock -= lost > 0 ? state.OnHand : size;
        Record(EventKind.Demand, size, lost);
        demand.Advance();
    }

    /// <summary>Handles the first thing that is due, and says whether it calls for a decision.</summary>
    private bool HandleScheduled(double now)
    {
        if (shelf?.Expiry <= now)
        {
            double perished = shelf.Discard();
            totals.Perished += perished;
            state.NetStock -= perished;
            Record(EventKind.Perishing, perished);
            return false;
        }

        if (nextDelivery <= now)
        {
            Deliver();
            return false;
        }

        if (nextReview <= now)
        {
            totals.Reviews += reviewInterval > 0 ? 1 : 0;
            nextReview = reviewInterval > 0 ? ++reviews * reviewInterval : double.PositiveInfinity;
        }

        return true;
    }

    private void Deliver()
    {
        double quantity = pipeline.Dequeue().Quantity;
        totals.Deliveries++;
        totals.Stockouts += state.NetStock < 0 || lostThisCycle ? 1 : 0;
        lostThisCycle = false;
        shelf?.Add(quantity - state.Backlog);
        state.NetStock += quantity;
        (nextDelivery, state.OnOrder) = pipeline.TryPeek(out var next) ? (next.Time, state.OnOrder - quantity) : (double.PositiveInfinity, 0);
        Record(EventKind.Delivery, quantity);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Ask()
    {
        double quantity = policy.Order(state);
        if (quantity != 0)
        {
            Place(quantity);
        }

        double wanted = policy.Alarm(state);
        alarm = wanted > state.Time ? wanted : double.PositiveInfinity;
    }

    private void Place(double quantity)
    {
        if (pipeline.Count >= MostOutstanding)
        {
            throw new ArgumentException($"The policy has {MostOutstanding} orders outstanding; check that it looks at the position, not the stock on hand.");
        }

        if (departure <= state.Time)
        {
            departure = state.Time + (scenario.LeadTime.MeanWait > 0 ? scenario.LeadTime.MeanWait * supplier.Exponential() : 0);
        }

        lastDelivery = Math.Max(lastDelivery, departure + Math.Max(0, scenario.LeadTime.Law.Draw(supplier)));
        pipeline.Enqueue((lastDelivery, quantity > 0 ? Require.Finite(quantity, "The policy's order") : throw Require.Bad("The policy's order", quantity, "return 0 or more")));
        nextDelivery = Math.Min(nextDelivery, lastDelivery);
        state.OnOrder += quantity;
        state.LastOrderTime = state.Time;
        totals.Orders += policy.OrdersIn(quantity);
        Record(EventKind.Order, quantity);
    }
}
