using System.Globalization;
using Inventory.Cli.Running;
using Inventory.Workbook.Verdicts;
using MathNet.Numerics.Distributions;

namespace Inventory.Cli.Tests;

/// <summary>Holds each difference of the kind noise to the bounds that docs/audit.md derives.</summary>
public class NoiseBoundTests
{
    private const string Tekin = "tekin-1998";
    private const double ThesisCycles = 50_000;
    private const int SampledCycles = 4_000;
    private const double StandardErrors = 4;
    private const double Cent = 0.01;

    private readonly Dictionary<CellKey, Erratum> errata;
    private readonly Dictionary<CellKey, string> printed;

    public NoiseBoundTests()
    {
        PublishedData data = new WorkbookFolder(Shell.Repository).Data;
        errata = data.Errata();
        printed = data.AllCells().ToDictionary(cell => cell.Key, cell => cell.Printed);
    }

    [Fact]
    public void Every_gap_called_noise_is_within_its_bound()
    {
        var noise = errata.Where(entry => entry.Value.Kind == DifferenceKind.Noise).ToArray();
        Assert.NotEmpty(noise);
        string[] outside =
        [
            .. from entry in noise
               let gap = Math.Abs(Number(entry.Value.Printed) - Number(entry.Value.Computed))
               let bound = Bound(entry.Key)
               where !(gap <= bound)
               select $"{entry.Key}: the gap is {gap} and the bound {bound}.",
        ];
        Assert.True(outside.Length == 0, string.Join('\n', outside));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    // Half a unit of the percentage, and what rounding its two costs can do to it.
    private static double PercentRounding(double cost, double costErrors = Cent) =>
        (Cent / 2) + (100 * costErrors / cost);

    private double Bound(CellKey key) => (key.Source, key.Table, key.Quantity) switch
    {
        // One step of the table of z, times sigma.
        ("liberopoulos", "examples", "sigma_z") => 0.01 * Input(key, "sigma"),

        // The saving is a share of 20.20, the (Q,r) cost in Table 4.4.
        (Tekin, "claims", "max_improvement_pct") => PercentRounding(20.20),
        (Tekin, "claims", "max_delta_pct") => Bound(WorstHeuristicCell()),
        (Tekin, "table-5.3" or "table-A.4", "delta_pct") when key.Case.Contains("poisson") =>
            PercentRounding(Ours(key with { Table = "table-A.3", Quantity = "cost_qr" })),
        (Tekin, _, "cost_qr" or "delta_pct") when key.Case.Contains("erlang") || key.Case.Contains("normal") =>
            SimulationBound(key),
        _ => 0,
    };

    private CellKey WorstHeuristicCell() => printed
        .Where(cell => cell.Key is { Source: Tekin, Table: "table-A.6" or "table-A.8", Quantity: "delta_pct" })
        .Where(cell => cell.Value.Length > 0)
        .MaxBy(cell => Number(cell.Value)).Key;

    private double SimulationBound(CellKey key)
    {
        CellKey optimum = key with { Table = key.Case.Contains("normal") ? "table-A.7" : "table-A.5" };
        double cost = Ours(optimum with { Quantity = "cost_qr" });
        double allowed = StandardErrors * StandardError(optimum, cost);
        if (key.Quantity == "cost_qr")
        {
            return (Cent / 2) + allowed;
        }

        bool bothSimulated = key.Table is "table-5.3" or "table-A.6" or "table-A.8";
        double costErrors = key.Table == "table-A.7" ? 1.5 * Cent : Cent;
        return PercentRounding(cost, costErrors) + (100 * allowed * (bothSimulated ? Math.Sqrt(2) : 1) / cost);
    }

    /// <summary>The standard error of the best (Q,r) policy's cost rate in a run of the thesis's length.</summary>
    private double StandardError(CellKey row, double costRate)
    {
        // Where the (Q,r) batch is illegible, the (Q,T) batch stands in for it.
        CellKey batchCell = row with { Quantity = "Q_qr" };
        int batch = (int)Ours(printed[batchCell].Length > 0 ? batchCell : row with { Quantity = "Q" });
        int reorderPoint = (int)Ours(row with { Quantity = "r_qr" });
        double lambda = Input(row, "lambda");
        Random random = new(1);
        IContinuousDistribution gaps = row.Case.Contains("normal")
            ? new Normal(1 / lambda, Input(row, "cv") / lambda, random)
            : new Gamma(Input(row, "shape"), lambda, random);
        Item item = new(Input(row, "L"), Input(row, "K"), Input(row, "h"), Input(row, "pi"));

        double squares = 0;
        double time = 0;
        for (int i = 0; i < SampledCycles; i++)
        {
            var (cost, length) = Cycle(item, gaps, batch, reorderPoint);
            squares += Math.Pow(cost - (costRate * length), 2);
            time += length;
        }

        return Math.Sqrt(squares / SampledCycles / ThesisCycles) / (time / SampledCycles);
    }

    /// <summary>From one order to the next, with lost sales.</summary>
    private static (double Cost, double Length) Cycle(
        Item item, IContinuousDistribution gaps, int batch, int reorderPoint)
    {
        double cost = item.OrderCost;
        double time = 0;
        int stock = reorderPoint;
        bool arrived = false;
        while (!arrived || stock > reorderPoint)
        {
            double gap = Math.Max(0, gaps.Sample());
            time += gap;
            cost += item.HoldingCost * stock * gap;
            if (!arrived && time >= item.LeadTime)
            {
                arrived = true;
                stock += batch;
                cost += item.HoldingCost * batch * (time - item.LeadTime);
            }

            cost += stock == 0 ? item.LostSaleCost : 0;
            stock = Math.Max(0, stock - 1);
        }

        return (cost, time);
    }

    private static double Input(CellKey key, string name) =>
        Number(key.Inputs.Single(input => input.Name == name).Value);

    private double Ours(CellKey key) => Number(errata.GetValueOrDefault(key)?.Computed ?? printed[key]);

    private sealed record Item(double LeadTime, double OrderCost, double HoldingCost, double LostSaleCost);
}
