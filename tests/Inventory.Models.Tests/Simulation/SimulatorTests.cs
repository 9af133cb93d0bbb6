using CsCheck;
using Inventory.Models.Demand;
using Inventory.Models.Simulation;

namespace Inventory.Models.Tests.Simulation;

public class SimulatorTests
{
    private static readonly Gen<Scenario> Scenarios =
        from policy in Seeded.Pick(Policy.Qr(7, 3), Policy.Qr(0.7, -2), Policy.Ss(4, 12), Policy.Ts(1.5, 20), Policy.Ss(2, 9, 0.3), Policy.Rnqt(5, 4, 2), Policy.Qrt(9, 2, 1.5))
        from demand in Seeded.Pick(
            DemandProcess.Poisson(3),
            DemandProcess.Renewal(Distribution.Gamma(1, 2), Distribution.LogNormal(3, 4)),
            DemandProcess.PerPeriod(Distribution.NegativeBinomial(3, 3)),
            DemandProcess.Autoregressive(3, 2, 0.7),
            DemandProcess.Replay([4, 0, 9, 1.5, 30]))
        from lead in Seeded.Pick(LeadTime.Zero, LeadTime.Fixed(4), LeadTime.Random(Distribution.Gamma(3, 4)))
        from unmet in Seeded.Pick(UnmetDemand.Backordered, UnmetDemand.Lost, UnmetDemand.Mixed(0.4))
        from life in Seeded.Pick(null, ShelfLife.FromArrival(2), ShelfLife.FromUnpacking(1.3))
        from start in Gen.Int[-10, 30]
        from seed in Gen.ULong
        select new Scenario(policy, demand, lead, 60, seed) { Unmet = unmet, InitialStock = start, ShelfLife = life };

    [Fact]
    public void Units_balance_at_every_event_and_orders_arrive_in_turn() => Scenarios.ForAll(500, scenario =>
    {
        Queue<double> ordered = [];
        double net = scenario.InitialStock, time = 0;
        foreach (PathPoint point in Simulator.Trace(scenario))
        {
            net += point.Kind switch { EventKind.Delivery => point.Quantity, EventKind.Demand => point.Lost - point.Quantity, EventKind.Perishing => -point.Quantity, _ => 0 };
            if (point.Kind == EventKind.Order)
            {
                ordered.Enqueue(point.Quantity);
            }

            Assert.True(point.Kind != EventKind.Delivery || ordered.Dequeue() == point.Quantity);
            Assert.Equal(net, point.OnHand - point.Backlog, 1e-9);
            Assert.Equal(ordered.Sum(), point.OnOrder, 1e-9);
            Assert.True(point.OnHand * point.Backlog == 0 && point.Time >= time * (1 - 1e-12) && (point.Lost == 0 || point.OnHand == 0));
            time = point.Time;
        }
    });

    [Fact]
    public void Ten_cycles_with_one_five_short_separate_cycle_service_from_fill_rate()
    {
        Scenario scenario = new(new ShortLastCycle(), DemandProcess.Replay(Enumerable.Repeat(50.0, 20)), LeadTime.Zero, 20.5, 0);
        SimulationResult run = Simulator.Run(scenario with { InitialStock = 100, WarmUp = 0, Replications = 1 });
        Assert.Equal(0.9, run.CycleService.Value, 1e-12);
        Assert.Equal(0.995, run.FillRate.Value, 1e-12);
    }

    [Fact]
    public void Ordering_looks_at_the_position_so_one_order_is_placed()
    {
        Scenario scenario = new(Policy.Ss(20, 60, 1), DemandProcess.PerPeriod(Distribution.Constant(1)), LeadTime.Fixed(10), 30, 0) { InitialStock = 20 };
        Assert.All([scenario, scenario with { Policy = Policy.Ss(20, 60) }], each =>
            Assert.Equal([(0, 40)], Simulator.Trace(each).Where(point => point.Kind == EventKind.Order).Select(point => (point.Time, point.Quantity))));
    }

    [Theory]
    [InlineData(0, 10)]
    [InlineData(1, 8)]
    public void A_delivery_first_serves_those_who_waited(double waits, double onHand)
    {
        Scenario scenario = new(Policy.Qr(10, 2), DemandProcess.Replay([5]), LeadTime.Fixed(1), 3, 0) { InitialStock = 3, Unmet = UnmetDemand.Mixed(waits) };
        Assert.Equal(onHand, Simulator.Trace(scenario).Single(point => point.Kind == EventKind.Delivery).OnHand);
    }

    [Theory]
    [InlineData(true, 6)]
    [InlineData(false, 10)]
    public void A_waiting_batch_ages_only_from_arrival(bool fromArrival, double secondExpiry)
    {
        Scenario scenario = new(Policy.Qrt(4, 0, 0), DemandProcess.Replay([1]), LeadTime.Fixed(1), 10.5, 0)
        {
            InitialStock = 4,
            ShelfLife = fromArrival ? ShelfLife.FromArrival(5) : ShelfLife.FromUnpacking(5),
        };
        Assert.Equal([(5, 3), (secondExpiry, 4)], Simulator.Trace(scenario).Where(point => point.Kind == EventKind.Perishing).Select(point => (point.Time, point.Quantity)).Take(2));
    }

    [Fact]
    public void An_order_at_the_start_of_a_period_serves_the_period_one_lead_time_on()
    {
        Scenario scenario = new(Policy.Ts(1, 9), DemandProcess.Replay([0, 0, 9]), LeadTime.Fixed(2), 3, 0) { WarmUp = 0, Replications = 1 };
        Assert.Equal((1, 0), (Simulator.Run(scenario).FillRate.Value, Simulator.Run(scenario with { LeadTime = LeadTime.Fixed(3) }).FillRate.Value));
    }

    [Fact]
    public void Policies_see_the_same_demands_and_their_difference_is_sharper_for_it()
    {
        Scenario first = new(Policy.Qr(20, 8), DemandProcess.Poisson(5), LeadTime.Random(Distribution.Gamma(1, 0.3)), 500, 7) { Costs = new(Holding: 1, Backorder: 9) };
        Scenario second = first with { Policy = Policy.Qr(20, 9) };
        static IEnumerable<double> Demands(Scenario scenario) => Simulator.Trace(scenario).Where(point => point.Kind == EventKind.Demand).Select(point => point.Time);
        Assert.Equal(Demands(first), Demands(second with { Policy = Policy.Ts(3, 9), Unmet = UnmetDemand.Mixed(0.5) }));
        Assert.True(Simulator.Run(first).CostOver(Simulator.Run(second)).StandardError < Simulator.Run(first).CostOver(Simulator.Run(second with { Seed = 8 })).StandardError / 2);
    }

    [Fact]
    public void The_result_is_the_same_on_one_thread() => Scenarios.ForAll(20, scenario =>
    {
        static Totals[][] Backwards(int count, Func<int, Totals[]> run) =>
            [.. Enumerable.Range(0, count).Reverse().Select(run).ToList().AsEnumerable().Reverse()];
        Assert.Equal(Simulator.Run(scenario, Backwards).MeanStock, Simulator.Run(scenario).MeanStock);
    });

    [Fact]
    public void Events_allocate_nothing() => Scenarios.ForAll(30, scenario =>
    {
        Replication run = new(scenario, 0);
        run.RunUntil(100);
        long before = GC.GetAllocatedBytesForCurrentThread();
        run.RunUntil(50_000);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 40_000);
    });

    [Fact]
    public void An_alarm_wakes_a_policy_between_events() => Assert.Equal(
        [2.5, 5, 7.5],
        Simulator.Trace(new(new Timer(2.5), DemandProcess.Replay([]), LeadTime.Zero, 9, 0)).Where(point => point.Kind == EventKind.Order).Select(point => point.Time));

    [Fact]
    public void Autoregressive_demand_has_its_moments()
    {
        double[] x = [.. Simulator.Trace(new(Policy.Qr(1e9, 0), DemandProcess.Autoregressive(300, 60, 0.5), LeadTime.Zero, 200_000, 1))
            .Where(point => point.Kind == EventKind.Demand).Select(point => (point.Quantity - 300) / 60)];
        Assert.Equal(0, x.Average(), 0.015);
        Assert.Equal(1, x.Average(v => v * v), 0.015);
        Assert.Equal(0.5, x.Zip(x.Skip(1), (a, b) => a * b).Average(), 0.015);
    }

    [Fact]
    public void A_run_without_end_is_refused()
    {
        Scenario scenario = new(Policy.Qr(1, 0), DemandProcess.Poisson(1e9), LeadTime.Zero, 1e9, 0);
        Assert.Contains("shorten", Assert.Throws<ArgumentException>(() => Simulator.Run(scenario)).Message);
        Assert.Contains("keeps ordering", Assert.Throws<ArgumentException>(() => Simulator.Run(scenario with { Policy = new Timer(0), Horizon = 1, Replications = 1 })).Message);
    }

    // Starts every cycle with 100 units but the last, which gets 95.
    private sealed class ShortLastCycle : Policy
    {
        public override double ReviewInterval => 2;

        public override double Order(StockState state) => (state.Time == 18 ? 95 : 100) - state.Position;
    }

    private sealed class Timer(double gap) : Policy
    {
        public override double Order(StockState state) => state.Time >= Alarm(state) ? 1 : 0;

        public override double Alarm(StockState state) => state.LastOrderTime + gap;
    }
}
