using CsCheck;
using Inventory.Models.CompoundDemand;
using Inventory.Models.Demand;
using Inventory.Models.Simulation;

namespace Inventory.Models.Tests.Simulation;

// A run must not depend on the units in which stock and time are counted.
public class ScaleTests
{
    // Whole sizes and times make the most ties, which rounding would break one way or the other.
    private static readonly Func<double, double, Policy>[] Policies =
    [
        (unit, _) => Policy.Qr(7 * unit, 3 * unit),
        (unit, _) => Policy.Qr(2 * unit, -3 * unit),
        (unit, _) => Policy.Qr(2.5 * unit, 0),
        (unit, _) => Policy.Ss(6 * unit, 10 * unit),
        (unit, _) => Policy.Ss(0, 0 * unit),
        (unit, _) => Policy.Ss(3 * unit, 3 * unit),
        (unit, time) => Policy.Ss(2 * unit, 9 * unit, 3 * time),
        (unit, time) => Policy.Ts(2 * time, 8 * unit),
        (unit, time) => Policy.Rnqt(5 * unit, 3 * unit, 2 * time),
        (unit, time) => Policy.Qrt(9 * unit, 2 * unit, 4 * time),
    ];

    private static readonly Func<double, double, DemandProcess>[] Demands =
    [
        (unit, time) => DemandProcess.Renewal(Distribution.Exponential(time), Distribution.Constant(unit)),
        (unit, time) => DemandProcess.Renewal(Distribution.Constant(time), Distribution.Constant(unit)),
        (unit, time) => DemandProcess.Renewal(Lattice(time, 1, 2), Lattice(unit, 1, 2, 7)),
        (unit, time) => DemandProcess.Renewal(Distribution.Gamma(time, 2 * time), Distribution.LogNormal(unit, unit)),
        (unit, time) => DemandProcess.PerPeriod(Lattice(unit, 0, 1, 3), time),
    ];

    private static readonly Func<double, LeadTime>[] LeadTimes =
    [
        _ => LeadTime.Zero,
        time => LeadTime.Fixed(3 * time),
        time => LeadTime.Fixed(40 * time),
        time => LeadTime.Random(Lattice(time, 1, 6)),
        time => LeadTime.Sequential(5 * time, 2 * time),
    ];

    private static readonly Func<double, ShelfLife>[] Lives =
        [_ => null, _ => null, time => ShelfLife.FromArrival(6 * time), time => ShelfLife.FromUnpacking(5 * time)];

    [Fact]
    public void Every_figure_and_its_error_scale_with_the_units()
    {
        var cases =
            from policy in Gen.Int[0, Policies.Length - 1]
            from demand in Gen.Int[0, Demands.Length - 1]
            from lead in Gen.Int[0, LeadTimes.Length - 1]
            from life in Gen.Int[0, Lives.Length - 1]
            from waits in Seeded.Pick(1, 1, 0, 0.5)
            from start in Gen.Int[0, 12]
            from unit in Gen.OneOf(Seeded.Pick(0.001, 0.1, 1e9), Seeded.LogUniform(1e-3, 1e9))
            from time in Gen.OneOf(Seeded.Pick(0.001, 0.1, 1e9), Seeded.LogUniform(1e-3, 1e9))
            select (policy, demand, lead, life, waits, start, unit, time);

        cases.ForAll(400, drawn =>
        {
            Estimate[] Figures(double unit, double time)
            {
                Policy policy = Policies[drawn.policy](unit, time);
                Scenario scenario = new(policy, Demands[drawn.demand](unit, time), LeadTimes[drawn.lead](time), 600 * time, 1)
                {
                    ShelfLife = Lives[drawn.life](time),
                    Unmet = UnmetDemand.Mixed(drawn.waits),
                    InitialStock = drawn.start * unit,
                    Costs = new(5, 1 / unit / time, 2 / unit, 9 / unit / time, 3, 4 / unit, 1, 6 / unit),
                    Replications = 4,
                };
                SimulationResult run = Simulator.Run(scenario);
                return
                [
                    run.Cost.Times(time), run.FillRate, run.ReadyRate, run.CycleService, run.LostFraction, run.OrderRate.Times(time),
                    run.MeanStock.Times(1 / unit), run.MeanBacklog.Times(1 / unit), run.PerishingRate.Times(time / unit),
                ];
            }

            Assert.All(Figures(1, 1).Zip(Figures(drawn.unit, drawn.time)), pair =>
            {
                Assert.Equal(pair.First.Value, pair.Second.Value, 1e-7);
                Assert.Equal(pair.First.StandardError, pair.Second.StandardError, 1e-7);
            });
        });
    }

    // Four customers make an order, and a delivery finds a backlog if more than six came in the lead time.
    [Fact]
    public void Sales_of_a_tenth_reach_the_reorder_point_and_zero_exactly()
    {
        SimulationResult run = Simulator.Run(new SsItem(1, 1, 0.1, 0, 5).Scenario(0.6, 1, 1));
        Near.Simulated(0.8822, run.FillRate, 0.003);
        Near.Simulated(0.25, run.OrderRate, 0.001);
        Near.Simulated(Distribution.Poisson(5).Cdf(6), run.CycleService, 0.004);
    }

    [Fact]
    public void Ties_hold_through_millions_of_fractional_sales()
    {
        static SimulationResult Run(double unit) => Simulator.Run(
            new(Policy.Qr(7 * unit, 30 * unit), Demands[0](unit, 1), LeadTime.Fixed(33), 3e6, 1) { Replications = 1 });
        Assert.Equal(Run(1).CycleService.Value, Run(0.1).CycleService.Value);
    }

    [Fact]
    public void With_no_gap_even_the_smallest_sale_is_reordered()
    {
        SimulationResult run = Simulator.Run(new SsItem(1, 1, 1, 4, 2).Scenario(5, 5, 1, customers: 2e5));
        Near.Simulated(1, run.OrderRate, 0.01);
    }

    private static Distribution Lattice(double unit, params double[] multiples) =>
        Distribution.Empirical(multiples.Select(multiple => multiple * unit));
}
