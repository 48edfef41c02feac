package dev.tardif.web.rest;

import dev.tardif.engine.Monitor;
import dev.tardif.engine.backtest.Backtest;
import dev.tardif.io.json.AnalysisJson;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.job.RunScheduler;
import dev.tardif.web.rest.http.Caller;
import dev.tardif.web.rest.http.Window;
import dev.tardif.web.rest.json.EngineJson;
import dev.tardif.web.rest.json.Listing;
import dev.tardif.web.rest.json.NamedValues;
import dev.tardif.web.rest.json.RunJson;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

/** Runs, their results, and how they compare. */
@Path("/")
@Tag(name = "Runs")
@Produces(MediaType.APPLICATION_JSON)
public class RunResource {
    private final Department department;
    private final Caller caller;
    private final RunScheduler scheduler;

    RunResource(Department department, Caller caller, RunScheduler scheduler) {
        this.department = department;
        this.caller = caller;
        this.scheduler = scheduler;
    }

    @GET
    @Path("studies/{id}/runs")
    @Operation(summary = "List a study's runs, oldest first")
    public Listing<RunJson> listRuns(@PathParam("id") long id, @BeanParam Window window) {
        return Listing.of(department.runs().list(caller.user(), id, window.paging()), RunJson::of);
    }

    @POST
    @Path("studies/{id}/runs")
    @ResponseStatus(202)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Start a run. Poll it until it is done, failed or cancelled (actuary)")
    public RunJson startRun(@PathParam("id") long id, RunJson.New body) {
        return RunJson.of(department
                .runs()
                .start(
                        caller.user(),
                        id,
                        body.method(),
                        Objects.requireNonNullElse(body.label(), ""),
                        NamedValues.orNone(body.parameters())));
    }

    @POST
    @Path("studies/{id}/run-all")
    @ResponseStatus(202)
    @Operation(summary = "Start the runs that wait, are stale or have failed (actuary)")
    public RunJson.Batch runStudy(@PathParam("id") long id) {
        return RunJson.Batch.of(department.runs().runAll(caller.user(), id));
    }

    @GET
    @Path("runs/{id}")
    @Operation(summary = "Get a run and its status")
    public RunJson getRun(@PathParam("id") long id) {
        return RunJson.of(department.runs().get(caller.user(), id));
    }

    @DELETE
    @Path("runs/{id}")
    @Operation(summary = "Take a run that is not selected off the list (actuary)")
    public void withdrawRun(@PathParam("id") long id) {
        department.runs().withdraw(caller.user(), id);
    }

    @POST
    @Path("runs/{id}/cancel")
    @Operation(summary = "Stop a run that is under way (actuary, admin)")
    public RunJson cancelRun(@PathParam("id") long id) {
        return RunJson.of(department.runs().cancel(caller.user(), id));
    }

    @POST
    @Path("runs/{id}/rerun")
    @ResponseStatus(202)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Make a run again on the current data, in its place in the list and the selection (actuary)")
    public RunJson rerun(@PathParam("id") long id, RunJson.Again body) {
        return RunJson.of(
                body.parameters() == null
                        ? department.runs().rerun(caller.user(), id)
                        : department
                                .runs()
                                .rerun(caller.user(), id, body.parameters().values()));
    }

    @GET
    @Path("runs/{id}/result")
    @Operation(summary = "Get a run's result, as tardif run gives it")
    public EngineJson getResult(@PathParam("id") long id) {
        return EngineJson.of(department.runs().outcome(caller.user(), id));
    }

    @GET
    @Path("runs/{id}/backtest")
    @Operation(summary = "Score a run's method and parameters on earlier closings, as tardif backtest does")
    public EngineJson getBacktest(
            @PathParam("id") long id,
            @QueryParam("closings") @DefaultValue("" + Backtest.DEFAULT_CLOSINGS) int closings) {
        Backtest backtest =
                scheduler.backtest(department.runs().get(caller.user(), id).recipe(), closings, Monitor.NONE);
        return new EngineJson(json -> AnalysisJson.write(backtest, json));
    }

    @GET
    @Path("studies/{id}/comparison")
    @Operation(summary = "Set runs side by side, as tardif compare does")
    public RunJson.SideBySide getComparison(
            @PathParam("id") long id,
            @QueryParam("run")
                    @Parameter(
                            description =
                                    "A run's id; it may be repeated. By default, all that are done on the current data.")
                    List<Long> runs) {
        return RunJson.SideBySide.of(department.runs().compare(caller.user(), id, runs));
    }
}
