using System.Diagnostics;

namespace Inventory.Cli.Running;

/// <summary>Progress on standard error. A terminal also gets a live line with what is running now.</summary>
internal sealed class Progress
{
    private const int LongestLiveLine = 79;
    private const int BarWidth = 25;
    private const int PercentPerLogLine = 25;

    private static readonly TimeSpan SlowWork = TimeSpan.FromSeconds(2);

    private readonly SortedDictionary<string, string> running = new(StringComparer.Ordinal);
    private int liveLength;

    // A log cannot redraw a line.
    private static bool IsLog => Console.IsErrorRedirected;

    public static void ReportProblems(IReadOnlyList<string> problems)
    {
        const int MostShown = 30;
        foreach (string problem in problems.Take(MostShown))
        {
            Console.Error.WriteLine(problem);
        }

        if (problems.Count > MostShown)
        {
            Console.Error.WriteLine($"… and {problems.Count - MostShown} more.");
        }
    }

    public void Update(string name, string state)
    {
        lock (running)
        {
            running[name] = state;
            Draw(null);
        }
    }

    public void Finish(string name, string? line)
    {
        lock (running)
        {
            running.Remove(name);
            Draw(line);
        }
    }

    /// <summary>Runs work that reports its share done. A log gets a line a quarter once the work proves slow.</summary>
    public T Bar<T>(string name, Func<Action<double>, T> work)
    {
        var clock = Stopwatch.StartNew();
        int step = IsLog ? PercentPerLogLine : 1;
        int lastPercent = 0;
        try
        {
            return work(Advance);
        }
        finally
        {
            Finish(name, null);
        }

        void Advance(double share)
        {
            int percent = (int)(100 * share) / step * step;
            if (percent <= lastPercent)
            {
                return;
            }

            // Several threads may reach a step together, and only one shows it.
            int previous = Interlocked.Exchange(ref lastPercent, percent);
            if (previous < percent)
            {
                ShowBar(name, percent, clock.Elapsed);
            }
        }
    }

    private void ShowBar(string name, int percent, TimeSpan elapsed)
    {
        string filled = new('#', percent * BarWidth / 100);
        string bar = $"[{filled.PadRight(BarWidth)}] {percent}%";
        Update(name, bar);
        if (IsLog && elapsed > SlowWork)
        {
            Console.Error.WriteLine($"{name} {bar}");
        }
    }

    private void Draw(string? lastingLine)
    {
        string eraser = liveLength > 0 ? $"\r{new string(' ', liveLength)}\r" : "";
        string lasting = lastingLine is null ? "" : lastingLine + Environment.NewLine;
        string live = IsLog ? "" : LiveLine();
        Console.Error.Write(eraser + lasting + live);
        liveLength = live.Length;
    }

    private string LiveLine()
    {
        string line = string.Join("   ", running.Select(task => $"{task.Key} {task.Value}"));
        return line[..Math.Min(line.Length, LongestLiveLine)];
    }
}
