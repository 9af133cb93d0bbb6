using CsCheck;
using Inventory.Models.CompoundDemand;
using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using Inventory.Models.Simulation;
using MathNet.Numerics;

namespace Inventory.Models.Tests;

public class SsTests
{
    [Fact]
    public void The_exact_method_agrees_with_the_simulator()
    {
        var cases = SsItems.Wide.Select(Seeded.Pick(0, 0.6, 4.3, 15), Seeded.Pick(0.4, 0.9));
        cases.ForAll(60, drawn =>
        {
            // Very erratic sizes are often too small to move a double, and then the simulator's zero gap misses orders.
            var (item, gapInSizes, target) = drawn;
            bool erratic = item.SizeSd > 2 * item.SizeMean;
            double gap = (erratic ? Math.Max(gapInSizes, 0.1) : gapInSizes) * item.SizeMean;
            SsModel model = SsModel.Exact(item);
            double level = model.ForFillRate(gap, target).OrderUpTo + (0.25 * item.SizeMean);
            SsResult exact = model.Evaluate(level - gap, level);
            SimulationResult run = Simulator.Run(item.Scenario(exact.ReorderPoint, level, 5, 300_000));

            // Constant gaps and sizes leave no noise, only the unfinished cycle at the end of a run.
            double slack = item.InterarrivalSd * item.SizeSd == 0 ? 1e-3 : 1e-6;
            void Agrees(double formula, Estimate simulated, double scale)
            {
                Assert.Equal(formula, simulated.Value, simulated.HalfLength(0.9999) + (slack * scale));
                Assert.True(simulated.HalfLength() < 0.1 * scale, $"{simulated} is too wide to test {formula}");
            }

            Agrees(exact.FillRate, run.FillRate, 1);
            Agrees(exact.ReadyRate, run.ReadyRate, 1);
            Agrees(exact.MeanStock, run.MeanStock, level);
            Agrees(exact.MeanBacklog, run.MeanBacklog, level);
            Agrees(exact.OrderRate, run.OrderRate, exact.OrderRate);
            Agrees(exact.Cost, run.Cost, 3 * exact.Cost);
        });
    }

    // Exponential sizes make the renewal density flat, and Poisson arrivals make the mixture's weights plain.
    [Theory]
    [InlineData(3, 5, 9)]
    [InlineData(3, -2, 4)]
    [InlineData(0.2, 0.1, 700)]
    [InlineData(400, 380, 470)]
    public void Exponential_sizes_have_a_direct_formula(double customers, double s, double level)
    {
        Distribution count = Distribution.Poisson(customers);
        double Loss(double x) => Enumerable.Range(0, 60 + (int)(1.5 * customers))
            .Sum(n => count.Density(n) * Distribution.Gamma(n, Math.Sqrt(n)).Loss(x));
        double Area(double from, double to) => Integrate.GaussKronrod(Loss, from, to, 1e-11, 15, 21);
        double total = Loss(level) + Area(Math.Max(0, s), level) + (s < 0 ? Area(s, 0) : 0);

        SsResult exact = SsModel.Exact(new(1, 1, 1, 1, customers)).Evaluate(s, level);
        Near.Relative(total / (1 + level - s), exact.MeanBacklog, 1e-8);
        Near.Relative(1, exact.MeanUndershoot, 1e-9);
    }

    // The position is S less the sum of j sizes, for each j whose sum is within the gap.
    [Theory]
    [InlineData(0.03, 40.3, 45)]
    [InlineData(0.03, 40.3, 20)]
    [InlineData(0.02, 7, -1)]
    [InlineData(0.25, 60, 50)]
    public void Regular_sizes_match_quadrature_over_every_peak(double variation, double gap, double level)
    {
        const double Customers = 2;
        Distribution Sum(int sizes) => Distribution.Gamma(sizes, variation * Math.Sqrt(sizes));
        var counts = Enumerable.Range(0, 25).Select(n => (Mass: Distribution.Poisson(Customers).Density(n), Sum(n)));
        (double Mass, Distribution Demand)[] mixture = [.. counts];
        double Loss(double x) => mixture.Sum(term => term.Mass * term.Demand.Loss(x));

        double visits = 1;
        double backlog = Loss(level);
        foreach (Distribution depth in Enumerable.Range(1, (int)gap + 20).Select(Sum))
        {
            double from = Math.Max(0, depth.Mean - (9 * depth.StandardDeviation));
            double to = Math.Min(gap, depth.Mean + (12 * depth.StandardDeviation));
            if (from < to)
            {
                visits += depth.Cdf(gap);
                backlog += Integrate.GaussKronrod(y => depth.Density(y) * Loss(level - y), from, to, 1e-10, 9, 21);
            }
        }

        SsResult exact = SsModel.Exact(new(1, 1, 1, variation, Customers)).Evaluate(level - gap, level);
        Near.Relative(backlog / visits, exact.MeanBacklog, 1e-8);
    }

    [Fact]
    public void Unit_Poisson_demand_is_the_Qr_model()
    {
        SsItem item = new(1 / 1.5, 1 / 1.5, 1, 0, 2) { OrderCost = 100, HoldingCost = 20, BackorderCost = 150 };
        SsResult ss = SsModel.Exact(item).Optimize();
        QrResult qr = Qr.Optimize(new(Distribution.Poisson(3), 1.5, 100, 20, new CostPerUnitTime(150)));
        Assert.Equal((qr.ReorderPoint, qr.OrderQuantity), (ss.ReorderPoint, ss.Gap));
        Near.Relative(qr.Cost, ss.Cost, 1e-10);
    }

    [Fact]
    public void No_policy_on_a_grid_beats_the_optimum()
    {
        SsItems.Wide.Where(item => item.LeadTimeSd < 5 * item.InterarrivalMean).ForAll(25, item =>
        {
            SsModel model = SsModel.Exact(item);
            SsResult best = model.Optimize();
            double floor = best.Cost * (1 - 1e-7);
            foreach (double gap in BruteForce.Even(0, (1.5 * best.Gap) + (2 * item.SizeMean), 30))
            {
                Assert.True(model.Optimize(gap).Cost >= floor, $"gap {gap} beats {best}");
            }

            foreach (double shift in BruteForce.Even(-item.SizeMean, item.SizeMean, 6))
            {
                Assert.True(model.Evaluate(best.ReorderPoint + shift, best.OrderUpTo + shift).Cost >= floor);
            }
        });
    }

    [Theory]
    [InlineData(1e5, 0.1, 1, 1e7)]
    [InlineData(2000, 500, 0.3, 50)]
    [InlineData(50, 0, 10, 1e9)]
    [InlineData(1e5, 1e5, 0.02, 1e6)]
    [InlineData(1e5, 5e4, 10, 1e5)]
    public void Large_cases_meet_their_target_and_approach_the_pdf_method(
        double customers, double wait, double sizeVariation, double gap)
    {
        SsItem item = new(1, 1, 1, sizeVariation, customers, wait);
        SsResult exact = SsModel.Exact(item).ForFillRate(gap, 0.9);
        Assert.Equal(0.9, exact.FillRate, 1e-8);
        double netStock = SsModel.Pdf(item).StockIgnoringBacklog(exact.ReorderPoint, gap);
        Near.Relative(netStock, exact.MeanStock - exact.MeanBacklog, 1e-6);
    }

    // Poisson customers in an exponential lead time are geometric in number. With exponential sizes, their demand is
    // then 0 or exponential; with constant sizes it is geometric.
    [Theory]
    [InlineData(999, 1e-3)]
    [InlineData(1000, 1)]
    [InlineData(70_000, 10)]
    [InlineData(100_000, 1e9)]
    public void An_exponential_lead_time_has_a_direct_formula_up_to_the_limit(double customers, double size)
    {
        double anyCustomer = customers / (1 + customers);
        SsModel exponential = SsModel.Exact(new(1, 1, size, size, customers, customers));
        SsModel constant = SsModel.Exact(new(1, 1, size, 0, customers, customers));
        foreach (double sizes in new[] { 1, 30, customers, 3 * customers })
        {
            double stockout = anyCustomer * Math.Exp(-sizes / (1 + customers));
            SsResult result = exponential.Evaluate(sizes * size, sizes * size);
            Near.Relative(stockout, 1 - result.ReadyRate, 1e-8);
            Near.Relative(stockout / anyCustomer, 1 - result.FillRate, 1e-8);
            Near.Relative(stockout * (1 + customers) * size, result.MeanBacklog, 1e-8);

            stockout = Math.Pow(anyCustomer, sizes);
            result = constant.Evaluate(sizes * size, sizes * size);
            Near.Relative(stockout, 1 - result.ReadyRate, 1e-8);
            Near.Relative(stockout, 1 - result.FillRate, 1e-8);
            Near.Relative(stockout * customers * size, result.MeanBacklog, 1e-8);
        }
    }

    // A wait of 1000 customers is where a formula takes over from the table of counts.
    [Theory]
    [InlineData(0, 0)]
    [InlineData(3, 0)]
    [InlineData(0, 0.02)]
    [InlineData(0.5, 0.1)]
    [InlineData(10, 0.7)]
    [InlineData(1, 10)]
    public void The_formula_for_a_long_wait_continues_the_table(double gapVariation, double sizeVariation)
    {
        SsItem item = new(1, gapVariation, 1, sizeVariation, 2500.5, 1000);
        SsModel byFormula = SsModel.Exact(item);
        SsModel byTable = SsModel.Exact(item with { LeadTimeSd = 1000 - 1e-8 });
        foreach (double level in new[] { 900, 1600, 2500, 6000, 12_000, 19_000 })
        {
            SsResult expected = byTable.Evaluate(level - 300, level);
            SsResult actual = byFormula.Evaluate(level - 300, level);
            Assert.Equal(expected.FillRate, actual.FillRate, 1e-8);
            Assert.Equal(expected.ReadyRate, actual.ReadyRate, 1e-8);
            Near.Relative(expected.MeanBacklog, actual.MeanBacklog, 1e-6);
        }
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(100)]
    [InlineData(1e9)]
    public void Constant_sizes_get_the_least_level_that_meets_a_fill_rate(double size)
    {
        // A customer is served in full if none came in the lead time, and in part if one did.
        double none = Math.Exp(-0.1);
        double least = size * (1 + ((0.91 - none) / (0.1 * none)));
        SsResult result = SsModel.Exact(new(30, 30, size, 0, 3)).ForFillRate(0, 0.91);
        Near.Relative(least, result.OrderUpTo, 1e-12);
        Assert.Contains(FormattableString.Invariant($"meets the target is {2 * size}"), result.Note);
    }

    [Fact]
    public void Single_units_get_a_whole_level() =>
        Assert.Equal(2, SsModel.Exact(new(30, 30, 1, 0, 3)).ForFillRate(0, 0.91).OrderUpTo);

    [Fact]
    public void No_lower_level_meets_the_fill_rate()
    {
        SsItems.Wide.Select(Seeded.Pick(0, 0.6, 3, 15), Seeded.Pick(0.05, 0.5, 0.99)).ForAll(100, drawn =>
        {
            var (item, gapInSizes, target) = drawn;
            SsModel model = SsModel.Exact(item with { SizeSd = 0 });
            SsResult found = model.ForFillRate(gapInSizes * item.SizeMean, target);
            double step = 1e-6 * item.SizeMean;
            Assert.Equal(target, found.FillRate, 1e-12);
            Assert.True(model.Evaluate(found.ReorderPoint - step, found.OrderUpTo - step).FillRate < target);
        });
    }

    [Fact]
    public void Constant_sizes_name_the_level_below_which_a_ready_rate_is_missed()
    {
        SsModel model = SsModel.Exact(new(30, 30, 100, 0, 3));
        SsResult result = model.ForReadyRate(0, 0.91);
        Assert.Equal(200, result.OrderUpTo);
        Assert.Contains("Any S above 100 ", result.Note);
        Assert.Equal(result.ReadyRate, model.Evaluate(100.001, 100.001).ReadyRate);
        Assert.True(model.Evaluate(100, 100).ReadyRate < 0.91);
    }

    [Fact]
    public void Rounding_in_a_high_level_adds_no_customer_to_an_order()
    {
        SsModel model = SsModel.Exact(new(1, 1, 0.1, 0, 5));
        foreach (int tenths in Enumerable.Range(100_000, 20))
        {
            Near.Relative(0.5, model.Evaluate(tenths / 10.0, (tenths + 2) / 10.0).OrderRate, 1e-12);
        }
    }

    [Theory]
    [InlineData(0, 0.01, 0.05, "no stock")]
    [InlineData(0.5, 0.01, 0.05, "no stock")]
    [InlineData(0.5, 5, 0, "after every customer")]
    public void An_optimum_on_an_edge_says_so(double sizeSd, double leadTime, double orderCost, string words)
    {
        SsItem item = new(1, 1, 1, sizeSd, leadTime) { OrderCost = orderCost, HoldingCost = 1, BackorderCost = 2 };
        SsResult best = SsModel.Exact(item).Optimize();
        Assert.Equal(Outcome.AtBound, best.Outcome);
        Assert.Contains(words, best.Note);
    }

    [Theory]
    [InlineData(1, 0.001, 5, 0, "0 for a constant size")]
    [InlineData(1, 1, 5, 6, "at most the mean lead time")]
    [InlineData(1, 1, 1e6, 0, "pdf method")]
    [InlineData(-1, 1, 5, 0, "is -1")]
    public void Bad_items_name_the_fix(double gapSd, double sizeSd, double leadTime, double wait, string message)
    {
        SsItem item = new(1, gapSd, 1, sizeSd, leadTime, wait);
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => SsModel.Exact(item)).Message);
    }

    [Fact]
    public void A_sequential_supplier_keeps_its_mean_and_deviation_when_orders_overlap()
    {
        Scenario scenario = new(Policy.Qr(1, 0), DemandProcess.Poisson(2), LeadTime.Sequential(5, 2), 50_000, 1);
        var path = Simulator.Trace(scenario with { InitialStock = 1 });
        var orders = path.Where(point => point.Kind == EventKind.Order);
        var deliveries = path.Where(point => point.Kind == EventKind.Delivery);
        Distribution seen = Distribution.Empirical(deliveries.Zip(orders, (arrived, sent) => arrived.Time - sent.Time));
        Near.Relative(5, seen.Mean, 0.015);
        Near.Relative(2, seen.StandardDeviation, 0.04);
    }
}
